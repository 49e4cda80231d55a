package app.halfstep;

/** What Java tells the game, from any thread. Distances are in pixels of the window. */
final class Game {
  static final int DOWN = 0;
  static final int MOVE = 1;
  static final int UP = 2;
  static final int CANCEL = 3;

  static final int PRESS = 0;
  static final int INCREASE = 1;
  static final int DECREASE = 2;
  static final int FOCUS = 3;
  static final int FIRST_ACTION = 4;

  static {
    System.loadLibrary("halfstep");
  }

  private Game() {}

  /** Names the object that the game calls, and the folder for its progress. */
  static native void connect(Object host, String folder);

  /** Has the game write its trace to the log. It must not have started. */
  static native void startTrace();

  /** Says whether frames may be asked for. */
  static native void setHasSurface(boolean hasSurface);

  /** Answers {@link Host#awaitRefresh}. */
  static native void refresh();

  /** Asks for a frame of this size, whose swap ends in {@link Host#showKeyboard}. */
  static native void redraw(int width, int height);

  /** Says whether the player has left. Saying the same twice does nothing. */
  static native void setAway(boolean isAway);

  /** Says whether a screen reader may be listening. */
  static native void setScreenReader(boolean hasScreenReader);

  /** Works a node for a screen reader, with one of the acts above. */
  static native void act(int node, int act);

  /**
   * Gives pixels per dp, the size of text, and whether the system is dark and has no animations.
   */
  static native void setLook(float density, float textScale, boolean isDark, boolean isStill);

  /** Gives what bars and cutouts cover. */
  static native void setCovered(int left, int top, int right, int bottom);

  /** Gives where the system's gestures start. */
  static native void setGestures(int left, int top, int right, int bottom);

  /** Reports a finger, with one of the phases above and the time since boot. */
  static native void touch(int id, int phase, float x, float y, long uptimeNanos);

  /** Reports a mouse wheel, away from the player being positive. */
  static native void wheel(float notches);

  /** Reports a key that went down, with Android's code for it and its character or 0. */
  static native void key(int code, int character, boolean shift, boolean command, boolean isRepeat);

  /** Opens the puzzle in a link, given from its code on, or in a text. */
  static native void link(String text);

  static native void back();

  /** Delivers an upright photo. */
  static native void photo(byte[] jpeg);

  /** Delivers the backup in a file of the game's own, which has been read when this returns. */
  static native void backup(String path);

  /** Shows the player a {@link Phrase}. */
  static native void notice(String json);
}
