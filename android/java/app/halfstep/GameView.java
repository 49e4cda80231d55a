package app.halfstep;

import android.content.Context;
import android.graphics.Rect;
import android.os.Build;
import android.view.MotionEvent;
import android.view.SurfaceView;
import android.view.WindowInsets;
import android.view.accessibility.AccessibilityManager;
import android.view.accessibility.AccessibilityNodeProvider;
import java.util.Collections;

/** The surface that the game draws on, which fills the window and hears the fingers. */
final class GameView extends SurfaceView {
  private static final long NANOS_PER_MILLI = 1_000_000;

  final Reader reader = new Reader(this);
  final RefreshRate refreshRate = new RefreshRate(this);

  GameView(Context context) {
    super(context);
    setImportantForAccessibility(IMPORTANT_FOR_ACCESSIBILITY_YES);
    getHolder().addCallback(refreshRate);
  }

  void reserveSwipes(Rect area) {
    if (Build.VERSION.SDK_INT >= 29) {
      setSystemGestureExclusionRects(
          area.isEmpty() ? Collections.emptyList() : Collections.singletonList(area));
    }
  }

  /** Android leaves out a window that draws nothing over its surface, and the focus's frame too. */
  void setScreenReader(boolean hasScreenReader) {
    setWillNotDraw(!hasScreenReader);
  }

  @Override
  public AccessibilityNodeProvider getAccessibilityNodeProvider() {
    return reader;
  }

  @Override
  protected boolean dispatchHoverEvent(MotionEvent event) {
    AccessibilityManager system = getContext().getSystemService(AccessibilityManager.class);
    return (system.isTouchExplorationEnabled() && reader.explore(event))
        || super.dispatchHoverEvent(event);
  }

  @Override
  public WindowInsets onApplyWindowInsets(WindowInsets insets) {
    Edges.report(insets);
    reader.noteBars(insets);
    return insets;
  }

  @Override
  public boolean onTouchEvent(MotionEvent event) {
    switch (event.getActionMasked()) {
      case MotionEvent.ACTION_DOWN:
      case MotionEvent.ACTION_POINTER_DOWN:
        send(event, event.getActionIndex(), Game.DOWN);
        break;
      case MotionEvent.ACTION_MOVE:
        sendHistory(event);
        sendAll(event, Game.MOVE);
        break;
      case MotionEvent.ACTION_UP:
      case MotionEvent.ACTION_POINTER_UP:
        boolean wasPalm =
            Build.VERSION.SDK_INT >= 33 && (event.getFlags() & MotionEvent.FLAG_CANCELED) != 0;
        send(event, event.getActionIndex(), wasPalm ? Game.CANCEL : Game.UP);
        break;
      case MotionEvent.ACTION_CANCEL:
        sendAll(event, Game.CANCEL);
        break;
      default:
        break;
    }
    return true;
  }

  @Override
  public boolean onGenericMotionEvent(MotionEvent event) {
    if (event.getActionMasked() != MotionEvent.ACTION_SCROLL) {
      return super.onGenericMotionEvent(event);
    }
    Game.wheel(event.getAxisValue(MotionEvent.AXIS_VSCROLL));
    return true;
  }

  /** Android batches the samples of a frame into one event. A flick's speed needs them all. */
  private static void sendHistory(MotionEvent event) {
    for (int sample = 0; sample < event.getHistorySize(); sample++) {
      long time =
          Build.VERSION.SDK_INT >= 34
              ? event.getHistoricalEventTimeNanos(sample)
              : event.getHistoricalEventTime(sample) * NANOS_PER_MILLI;
      for (int finger = 0; finger < event.getPointerCount(); finger++) {
        float x = event.getHistoricalX(finger, sample);
        float y = event.getHistoricalY(finger, sample);
        Game.touch(event.getPointerId(finger), Game.MOVE, x, y, time);
      }
    }
  }

  private static void sendAll(MotionEvent event, int phase) {
    for (int finger = 0; finger < event.getPointerCount(); finger++) {
      send(event, finger, phase);
    }
  }

  private static void send(MotionEvent event, int finger, int phase) {
    long time =
        Build.VERSION.SDK_INT >= 34
            ? event.getEventTimeNanos()
            : event.getEventTime() * NANOS_PER_MILLI;
    Game.touch(event.getPointerId(finger), phase, event.getX(finger), event.getY(finger), time);
  }
}
