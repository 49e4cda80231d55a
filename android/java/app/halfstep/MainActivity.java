package app.halfstep;

import android.app.Activity;
import android.content.ActivityNotFoundException;
import android.content.Intent;
import android.content.res.Configuration;
import android.media.AudioManager;
import android.os.Build;
import android.os.Bundle;
import android.provider.Settings;
import android.util.Log;
import android.view.KeyEvent;
import android.window.OnBackInvokedCallback;
import android.window.OnBackInvokedDispatcher;

/** The game's window. The game itself belongs to the process, and outlives any activity. */
public final class MainActivity extends Activity {
  static final int PICK_PHOTO = 1;
  static final int SAVE_FILE = 2;
  static final int PICK_BACKUP = 3;
  static final int SHARE_REPORT = 4;

  final Backups backups = new Backups(this);
  final Photos photos = new Photos(this);
  final Sharing sharing = new Sharing(this);

  // These two are null until the library has loaded, and nothing may call the game before that.
  GameView view;
  private Host host;

  private boolean hasFailedToLoad;

  /** What the game is to open once it has started. */
  private Intent waiting;

  @Override
  protected void onCreate(Bundle saved) {
    super.onCreate(saved);
    Edges.drawUnder(getWindow());
    setVolumeControlStream(AudioManager.STREAM_MUSIC);
    TestCopy.obey(this, getIntent());
    if (saved != null) {
      backups.restoreState(saved);
    }

    // Android repeats the first intent whenever it makes the activity again.
    boolean isFromRecents =
        (getIntent().getFlags() & Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY) != 0;
    waiting = saved == null && !isFromRecents ? getIntent() : null;
    // Nobody is there to answer the test copy, whose crashes are read from the log.
    if (TestCopy.isThis(this) || !CrashOffer.showIfDue(this, new CrashLog(this))) {
      startGame();
    }
  }

  /** Loads the library and shows the game. If it does not load, says why and then closes. */
  void startGame() {
    if (hasFailedToLoad) {
      finish();
    } else if (host == null && tryToLoad()) {
      view = new GameView(this);
      view.getHolder().addCallback(host.engine);
      setContentView(view);
      if (Build.VERSION.SDK_INT >= 33) {
        BackGesture.listen(this);
      }
      host.requests.attach(this);
      reportLook(getResources().getConfiguration());
      if (waiting != null) {
        receive(waiting);
      }
    }
  }

  private boolean tryToLoad() {
    try {
      host = Host.get(this);
    } catch (LinkageError failure) {
      Log.e("Halfstep", "The library did not load.", failure);
      hasFailedToLoad = true;
      CrashLog log = new CrashLog(this);
      log.record(failure);
      if (!CrashOffer.showIfDue(this, log)) {
        throw failure;
      }
    }
    return host != null;
  }

  @Override
  protected void onNewIntent(Intent intent) {
    super.onNewIntent(intent);
    TestCopy.obey(this, intent);
    if (host == null) {
      waiting = intent;
    } else {
      receive(intent);
    }
  }

  private void receive(Intent intent) {
    if (!Intent.ACTION_SEND.equals(intent.getAction())) {
      Links.openIfLinked(intent);
    } else if ("text/plain".equals(intent.getType())) {
      Links.openSharedText(intent);
    } else {
      photos.openShared(intent);
    }
  }

  @Override
  protected void onResume() {
    super.onResume();
    reportLook(getResources().getConfiguration());
    if (hasWindowFocus()) {
      setAway(false);
    }
  }

  @Override
  public void onWindowFocusChanged(boolean hasFocus) {
    super.onWindowFocusChanged(hasFocus);
    setAway(!hasFocus);
  }

  @Override
  protected void onPause() {
    setAway(true);
    super.onPause();
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    backups.saveState(state);
  }

  @Override
  protected void onDestroy() {
    if (host != null) {
      host.requests.detach(this);
    }
    super.onDestroy();
  }

  @Override
  public void onConfigurationChanged(Configuration configuration) {
    super.onConfigurationChanged(configuration);
    reportLook(configuration);
  }

  @Override
  protected void onActivityResult(int request, int result, Intent answer) {
    if (request == SHARE_REPORT) {
      startGame();
    }
    if (result != RESULT_OK || answer == null || answer.getData() == null) {
      return;
    }
    if (request == PICK_PHOTO) {
      photos.open(answer.getData());
    } else if (request == SAVE_FILE) {
      sharing.saveTo(answer.getData());
    } else if (request == PICK_BACKUP) {
      backups.open(answer.getData());
    }
  }

  @Override
  public boolean onKeyDown(int code, KeyEvent event) {
    return (host != null && Keyboard.send(event)) || super.onKeyDown(code, event);
  }

  @Override
  public boolean onKeyUp(int code, KeyEvent event) {
    return (host != null && Keyboard.send(event)) || super.onKeyUp(code, event);
  }

  /** Back, up to Android 15. */
  @Override
  @SuppressWarnings("deprecation")
  public void onBackPressed() {
    if (host != null) {
      Game.back();
    }
  }

  /** Back, from Android 16. Older systems must not meet this class. */
  private static final class BackGesture implements OnBackInvokedCallback {
    static void listen(Activity activity) {
      activity
          .getOnBackInvokedDispatcher()
          .registerOnBackInvokedCallback(
              OnBackInvokedDispatcher.PRIORITY_DEFAULT, new BackGesture());
    }

    @Override
    public void onBackInvoked() {
      Game.back();
    }
  }

  /** Opens a picker or a file dialog, and says whether the device has it. */
  boolean tryDialog(Intent dialog, int request) {
    try {
      startActivityForResult(dialog, request);
      return true;
    } catch (ActivityNotFoundException absent) {
      return false;
    }
  }

  private void setAway(boolean isAway) {
    if (host != null) {
      Game.setAway(isAway);
    }
  }

  private void reportLook(Configuration configuration) {
    if (host == null) {
      return;
    }
    int night = configuration.uiMode & Configuration.UI_MODE_NIGHT_MASK;
    float pace =
        Settings.Global.getFloat(getContentResolver(), Settings.Global.ANIMATOR_DURATION_SCALE, 1);
    Game.setLook(
        configuration.densityDpi / 160f,
        configuration.fontScale,
        night == Configuration.UI_MODE_NIGHT_YES,
        pace == 0);
  }
}
