package app.halfstep;

import android.content.ClipData;
import android.content.ClipboardManager;
import android.content.Context;
import android.graphics.Rect;
import android.media.AudioManager;
import android.util.Pair;
import android.view.Choreographer;
import android.view.accessibility.AccessibilityManager;
import app.halfstep.Requests.Kind;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.time.LocalDate;

/**
 * What the game asks of Android. There is one for the process, as there is one game: activities
 * come and go around it. The public methods are called from Rust, mostly on the drawing thread.
 */
final class Host {
  private static Host instance;

  final Engine engine = new Engine(this);
  final Requests requests = new Requests();
  final CrashLog crashLog;

  private final Context context;
  private final ClipboardManager clipboard;
  private final Speaker speaker;
  private final Restart restart;
  private final Descriptions descriptions = new Descriptions(requests);
  private final AccessibilityManager services;

  /** The main thread's, which hands out a refresh's touches just before it calls back. */
  private final Choreographer choreographer = Choreographer.getInstance();

  private final Choreographer.FrameCallback onRefresh =
      new Choreographer.FrameCallback() {
        @Override
        public void doFrame(long frameTimeNanos) {
          Game.refresh();
          requests.post(Kind.NOTE_FRAME, null);
        }
      };

  private final AccessibilityManager.AccessibilityStateChangeListener onReader =
      new AccessibilityManager.AccessibilityStateChangeListener() {
        @Override
        public void onAccessibilityStateChanged(boolean isEnabled) {
          setRead(isRead && isEnabled);
          requests.post(Kind.SET_READ, isEnabled);
        }
      };

  /** Whether a service has asked what is on the screen. It belongs to the main thread. */
  private boolean isRead;

  private Host(Context application) {
    context = application;
    crashLog = new CrashLog(application);
    Thread.setDefaultUncaughtExceptionHandler(crashLog);
    restart = new Restart(application, engine);
    clipboard = application.getSystemService(ClipboardManager.class);
    speaker =
        new Speaker(application.getCacheDir(), application.getSystemService(AudioManager.class));
    Game.connect(this, progressFolder(application).getPath());
    if (TestCopy.isThis(application)) {
      Game.startTrace();
    }
    services = application.getSystemService(AccessibilityManager.class);
    services.addAccessibilityStateChangeListener(onReader);
    onReader.onAccessibilityStateChanged(services.isEnabled());
  }

  static File progressFolder(Context context) {
    return new File(context.getFilesDir(), "progress");
  }

  /** Loads the library, the first time. */
  static Host get(Context context) {
    if (instance == null) {
      instance = new Host(context.getApplicationContext());
    }
    return instance;
  }

  /** Has the game describe its screens from now on. Many services that are on never ask. */
  void noteNodeRequest() {
    setRead(services.isEnabled());
  }

  private void setRead(boolean isNowRead) {
    if (isRead != isNowRead) {
      isRead = isNowRead;
      Game.setScreenReader(isRead);
    }
  }

  /** Calls {@link Game#refresh} when the display next refreshes. */
  public void awaitRefresh() {
    choreographer.postFrameCallback(onRefresh);
  }

  /** Names the GPU, for the report of a crash. */
  public void noteGpu(String description) {
    crashLog.noteGpu(description);
  }

  /** Keeps a panic's message for the next launch. It is written when this returns. */
  public void recordCrash(String cause) {
    crashLog.record(cause);
  }

  /** Moves the game to a new process shortly, or returns false. */
  public boolean restart() {
    return restart.tryToBegin();
  }

  /** Today in the player's time zone, as days since 1970. */
  public int epochDay() {
    return (int) LocalDate.now().toEpochDay();
  }

  /** The tags of the player's languages, between commas. One chosen for this app comes first. */
  public String languages() {
    return context.getResources().getConfiguration().getLocales().toLanguageTags();
  }

  /** Sets the language of dialogs, and of a screen reader's voice. */
  public void matchLanguage(String tag) {
    Words.match(context, tag);
  }

  /** A file of the APK's assets, or null if it cannot be read. */
  public byte[] readAsset(String name) {
    try (DataInputStream asset = new DataInputStream(context.getAssets().open(name))) {
      // An asset knows its whole length.
      byte[] bytes = new byte[asset.available()];
      asset.readFully(bytes);
      return bytes;
    } catch (IOException absent) {
      return null;
    }
  }

  /** Gives a screen reader the screen, as Rust's {@code platform::Tree}. */
  public void describe(String json) {
    descriptions.offer(json);
  }

  public void announce(String text) {
    requests.post(Kind.ANNOUNCE, text);
  }

  /** Keeps the system's gestures out of an area, which may be empty. */
  public void reserveSwipes(int left, int top, int right, int bottom) {
    requests.post(Kind.RESERVE_SWIPES, new Rect(left, top, right, bottom));
  }

  /** Makes the icons of the system's bars readable on the game's theme. */
  public void matchTheme(boolean isDark) {
    requests.post(Kind.MATCH_THEME, isDark);
  }

  /** Gives one of the kinds in {@link Haptics}. */
  public void haptic(int kind) {
    requests.post(Kind.HAPTIC, kind);
  }

  /** Keeps mono samples, from -1 to 1, for {@link #playSound}. */
  public void loadSound(int id, float[] samples, int sampleRate) {
    speaker.load(id, samples, sampleRate);
  }

  public void playSound(int id) {
    speaker.play(id);
  }

  public void shareText(String text) {
    requests.post(Kind.SHARE_TEXT, text);
  }

  /** Lets the player save a file or send it to another app. */
  public void shareFile(String fileName, byte[] bytes) {
    requests.post(Kind.SHARE_FILE, Pair.create(fileName, bytes));
  }

  /** Lets the player choose a backup of at most so many bytes. */
  public void pickBackup(int limit) {
    requests.post(Kind.PICK_BACKUP, limit);
  }

  public void pickPhoto() {
    requests.post(Kind.PICK_PHOTO, null);
  }

  /** Does what Back does at the root of any app. */
  public void leave() {
    requests.post(Kind.LEAVE, null);
  }

  // miniquad expects the next four of the object that it takes for its activity.

  /** The clipboard's text, which is empty if it holds none. */
  public String getClipboardText() {
    ClipData clip = clipboard.getPrimaryClip();
    CharSequence text =
        clip == null || clip.getItemCount() == 0 ? null : clip.getItemAt(0).getText();
    return text == null ? "" : text.toString();
  }

  public void setClipboardText(String text) {
    clipboard.setPrimaryClip(ClipData.newPlainText("Halfstep", text));
  }

  /** The game has a keypad of its own. It has miniquad call this once a frame is swapped. */
  public void showKeyboard(boolean isShown) {
    engine.onRedrawn();
  }

  /** The game always draws from edge to edge. miniquad is sent here once its surface has gone. */
  public void setFullScreen(boolean isFullScreen) {
    engine.awaitSurface();
  }
}
