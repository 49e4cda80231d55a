package app.halfstep;

import android.os.Handler;
import android.os.Looper;
import android.os.SystemClock;
import android.util.Log;
import app.halfstep.Requests.Kind;
import org.json.JSONException;

/** Passes on the game's latest description of its screen. A fling brings one in every frame. */
final class Descriptions implements Runnable {
  /** As often as Android's own views tell of their changes. */
  static final long SHORTEST_GAP_MILLIS = 100;

  private final Handler mainThread = new Handler(Looper.getMainLooper());
  private final Requests requests;

  private String waiting;
  private long nextTurn;

  /** Belongs to the main thread. */
  private ScreenTree tree = ScreenTree.EMPTY;

  Descriptions(Requests requests) {
    this.requests = requests;
  }

  synchronized void offer(String json) {
    if (waiting == null) {
      mainThread.postAtTime(this, Math.max(nextTurn, SystemClock.uptimeMillis()));
    }
    waiting = json;
  }

  private synchronized String take() {
    String json = waiting;
    waiting = null;
    nextTurn = SystemClock.uptimeMillis() + SHORTEST_GAP_MILLIS;
    return json;
  }

  @Override
  public void run() {
    try {
      tree = tree.followedBy(take());
      requests.post(Kind.DESCRIBE, tree);
    } catch (JSONException fault) {
      Log.e("Halfstep", "A screen could not be described.", fault);
    }
  }
}
