package quad_native;

import android.view.Surface;

/**
 * The native methods of miniquad that the game uses. Call them on the main thread only, and {@link
 * #activityOnCreate} first and once.
 *
 * <p>Its pause, resume and destroy are left out. Resume asks for a frame before there is a surface,
 * which makes its loop spin, and destroy ends a thread that is still attached to Java.
 */
public final class QuadNative {
  private QuadNative() {}

  /** Starts the drawing thread, which spins until a surface has been created and changed. */
  public static native void activityOnCreate(Object host);

  public static native void surfaceOnSurfaceCreated(Surface surface);

  public static native void surfaceOnSurfaceChanged(Surface surface, int width, int height);

  public static native void surfaceOnSurfaceDestroyed();

  public static native void surfaceOnKeyDown(int keyCode);

  public static native void surfaceOnKeyUp(int keyCode);

  public static native void surfaceOnCharacter(int character);
}
