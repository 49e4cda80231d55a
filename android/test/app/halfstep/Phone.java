package app.halfstep;

/** What phone.c has seen the game's library do. */
final class Phone {
  static {
    System.loadLibrary("phone");
  }

  private Phone() {}

  static native int frames();

  /** Lines in logcat, and frames that ended with an OpenGL error. */
  static native int errors();

  /** How many EGL surfaces exist. */
  static native int surfaces();

  /** How many pixels of the last frame differ from the one before them. */
  static native int detail();

  /** The processor time that the drawing thread has used. */
  static native long drawingNanos();
}
