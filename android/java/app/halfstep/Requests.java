package app.halfstep;

import android.graphics.Rect;
import android.os.Handler;
import android.os.Looper;
import android.os.Message;
import android.util.Pair;
import java.util.EnumMap;
import java.util.Map;

/** Carries what the game asks of its window to the main thread, and to whichever activity is up. */
final class Requests implements Handler.Callback {
  enum Kind {
    RESERVE_SWIPES(true),
    MATCH_THEME(true),
    SET_READ(true),
    DESCRIBE(true),
    NOTE_FRAME(false),
    ANNOUNCE(false),
    HAPTIC(false),
    SHARE_TEXT(false),
    SHARE_FILE(false),
    PICK_BACKUP(false),
    PICK_PHOTO(false),
    LEAVE(false);

    /** Whether it holds until the next of its kind, and so for a new activity too. */
    final boolean lasts;

    Kind(boolean lasts) {
      this.lasts = lasts;
    }
  }

  private final Handler mainThread = new Handler(Looper.getMainLooper(), this);

  // These two belong to the main thread.
  private final Map<Kind, Object> lasting = new EnumMap<>(Kind.class);
  private MainActivity activity;

  Requests() {
    // The window is dark until the game has drawn.
    lasting.put(Kind.MATCH_THEME, true);
  }

  void attach(MainActivity created) {
    activity = created;
    for (Kind kind : lasting.keySet()) {
      carryOut(kind, lasting.get(kind));
    }
  }

  void detach(MainActivity destroyed) {
    if (activity == destroyed) {
      activity = null;
    }
  }

  void post(Kind kind, Object argument) {
    mainThread.obtainMessage(kind.ordinal(), argument).sendToTarget();
  }

  @Override
  public boolean handleMessage(Message message) {
    Kind kind = Kind.values()[message.what];
    if (kind.lasts) {
      lasting.put(kind, message.obj);
    }
    if (activity != null) {
      carryOut(kind, message.obj);
    }
    return true;
  }

  private void carryOut(Kind kind, Object argument) {
    switch (kind) {
      case RESERVE_SWIPES:
        activity.view.reserveSwipes((Rect) argument);
        break;
      case MATCH_THEME:
        Edges.matchTheme(activity.getWindow(), (Boolean) argument);
        break;
      case SET_READ:
        activity.view.setScreenReader((Boolean) argument);
        break;
      case DESCRIBE:
        activity.view.reader.show((ScreenTree) argument);
        break;
      case NOTE_FRAME:
        activity.view.refreshRate.noteFrame();
        break;
      case ANNOUNCE:
        activity.view.reader.events.announce((String) argument);
        break;
      case HAPTIC:
        int effect = Haptics.effect((Integer) argument);
        activity.getWindow().getDecorView().performHapticFeedback(effect);
        break;
      case SHARE_TEXT:
        activity.sharing.offerText((String) argument);
        break;
      case SHARE_FILE:
        Pair<?, ?> file = (Pair<?, ?>) argument;
        activity.sharing.offerFile((String) file.first, (byte[]) file.second);
        break;
      case PICK_BACKUP:
        activity.backups.pick((Integer) argument);
        break;
      case PICK_PHOTO:
        activity.photos.pick();
        break;
      case LEAVE:
        activity.moveTaskToBack(true);
        break;
    }
  }
}
