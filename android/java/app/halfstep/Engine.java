package app.halfstep;

import android.view.KeyEvent;
import android.view.SurfaceHolder;
import quad_native.QuadNative;

/** Starts miniquad once, and gives it surfaces and keys in the order that it can bear. */
final class Engine implements SurfaceHolder.Callback {
  private final Host host;
  private boolean isStarted;

  /** A new activity's surface can appear before the last one's has gone. */
  private SurfaceHolder current;

  Engine(Host host) {
    this.host = host;
  }

  @Override
  public void surfaceCreated(SurfaceHolder holder) {
    // Not in onCreate: behind a lock screen no surface comes, and miniquad would spin for one.
    if (!isStarted) {
      isStarted = true;
      QuadNative.activityOnCreate(host);
    }
    current = holder;
    QuadNative.surfaceOnSurfaceCreated(holder.getSurface());
  }

  @Override
  public void surfaceChanged(SurfaceHolder holder, int format, int width, int height) {
    if (holder == current) {
      QuadNative.surfaceOnSurfaceChanged(holder.getSurface(), width, height);
      Game.setHasSurface(true);
    }
  }

  @Override
  public void surfaceDestroyed(SurfaceHolder holder) {
    if (holder != current) {
      return;
    }
    current = null;
    Game.setHasSurface(false);
    // A resize or a key that is still queued asks for a frame, which must find the surface there.
    Game.catchUp();
    QuadNative.surfaceOnSurfaceDestroyed();
    // Android forbids drawing once this method has returned.
    Game.catchUp();
  }

  /** Passes on a key of a keyboard. Returns false for the system's own, such as volume. */
  boolean sendKey(KeyEvent event) {
    int code = event.getKeyCode();
    if (current == null || event.isSystem() || KeyEvent.isGamepadButton(code)) {
      return false;
    }
    if (event.getAction() == KeyEvent.ACTION_UP) {
      QuadNative.surfaceOnKeyUp(code);
      return true;
    }
    // The character goes first, because only the key asks for a frame.
    int character = event.getUnicodeChar();
    if (character > 0 && !event.isCtrlPressed() && !event.isMetaPressed()) {
      QuadNative.surfaceOnCharacter(character);
    }
    QuadNative.surfaceOnKeyDown(code);
    return true;
  }
}
