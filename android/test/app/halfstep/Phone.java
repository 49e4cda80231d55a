package app.halfstep;

/** What phone.c has seen the game's library do. */
final class Phone {
  static {
    System.loadLibrary("phone");
  }

  private Phone() {}

  /** Keeps EGL from starting, as a slow driver would. */
  static native void setEglStuck(boolean isStuck);

  /** Makes the next swap, or the next binding of a surface, find the context lost. */
  static native void loseContext();

  /** Makes an abort stop only its own thread, so that a test can look at what a panic left. */
  static native void hangOnAbort();

  static native int frames();

  /** Lines in logcat outside the trace, and frames that ended with an OpenGL error. */
  static native int errors();

  /** The trace so far. */
  static String trace() {
    StringBuilder trace = new StringBuilder();
    for (int next; (next = traceByte(trace.length())) != 0; ) {
      trace.append((char) next);
    }
    return trace.toString();
  }

  private static native int traceByte(int at);

  /** How many EGL surfaces exist. */
  static native int surfaces();

  /** How many pixels of the last frame differ from the one before them. */
  static native int detail();

  /** The processor time that the drawing thread has used. */
  static native long drawingNanos();
}
