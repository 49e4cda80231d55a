package app.halfstep;

import android.os.Build;
import android.os.Handler;
import android.os.Looper;
import android.view.Display;
import android.view.Surface;
import android.view.SurfaceHolder;
import android.view.View;

/**
 * Asks for the display's highest rate while the game draws. From Android 15, a game that does not
 * ask gets about 60 Hz, and one that never stops asking holds a still screen at the highest.
 */
final class RefreshRate implements SurfaceHolder.Callback, Runnable {
  /** Long enough that the rate does not change between the moves of a quick player. */
  static final long REST_MILLIS = 2000;

  private static final float NO_PREFERENCE = 0;

  private final Handler mainThread = new Handler(Looper.getMainLooper());
  private final View view;
  private Surface surface;
  private boolean isDrawing;

  RefreshRate(View view) {
    this.view = view;
  }

  void noteFrame() {
    mainThread.removeCallbacks(this);
    mainThread.postDelayed(this, REST_MILLIS);
    if (!isDrawing) {
      isDrawing = true;
      vote();
    }
  }

  /** The game has come to rest. */
  @Override
  public void run() {
    isDrawing = false;
    vote();
  }

  @Override
  public void surfaceCreated(SurfaceHolder holder) {}

  /** Asks at every change, since unfolding a phone brings another display. */
  @Override
  public void surfaceChanged(SurfaceHolder holder, int format, int width, int height) {
    surface = holder.getSurface();
    if (isDrawing) {
      vote();
    }
  }

  @Override
  public void surfaceDestroyed(SurfaceHolder holder) {
    surface = null;
  }

  private void vote() {
    Display display = view.getDisplay();
    if (Build.VERSION.SDK_INT >= 30 && display != null && surface != null && surface.isValid()) {
      float rate = isDrawing ? highestOf(display) : NO_PREFERENCE;
      surface.setFrameRate(rate, Surface.FRAME_RATE_COMPATIBILITY_DEFAULT);
    }
  }

  private static float highestOf(Display display) {
    Display.Mode current = display.getMode();
    float highest = current.getRefreshRate();
    for (Display.Mode mode : display.getSupportedModes()) {
      if (mode.getPhysicalWidth() == current.getPhysicalWidth()
          && mode.getPhysicalHeight() == current.getPhysicalHeight()) {
        highest = Math.max(highest, mode.getRefreshRate());
      }
    }
    return highest;
  }
}
