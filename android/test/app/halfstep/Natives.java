package app.halfstep;

import android.view.Surface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import quad_native.QuadNative;

/** Takes the library's place, and writes down each call as its name and arguments. */
public final class Natives {
  private static final BlockingQueue<String> CALLS = new LinkedBlockingQueue<>();

  static volatile byte[] lastPhoto;
  static volatile byte[] lastBackup;

  static boolean isDrawingStuck;
  static boolean isUnloadable;
  private static Host started;

  private Natives() {}

  /** Does what the drawing thread does once it has let go of its surface. */
  static Thread reachTheGate() {
    Host host = started;
    Thread drawing = new Thread(() -> host.setFullScreen(true));
    drawing.setDaemon(true);
    drawing.start();
    return drawing;
  }

  /** The calls since the last time, which are then forgotten. */
  static List<String> take() {
    List<String> calls = new ArrayList<>();
    CALLS.drainTo(calls);
    return calls;
  }

  /** Like {@link #take()}, but gives only the calls of one method. */
  static List<String> take(String method) {
    return take().stream().filter(call -> call.split(" ")[0].equals(method)).toList();
  }

  private static void note(Object... call) {
    CALLS.add(String.join(" ", Arrays.stream(call).map(String::valueOf).toList()));
  }

  /** A phrase as its id, and then each argument as NAME=VALUE. */
  private static String inShort(JSONObject phrase) throws JSONException {
    StringBuilder text = new StringBuilder(phrase.getString("id"));
    JSONArray arguments = phrase.getJSONArray("arguments");
    for (int index = 0; index < arguments.length(); index++) {
      JSONObject tagged = arguments.getJSONArray(index).getJSONObject(1);
      Object value = tagged.get(tagged.keys().next());
      text.append(" " + arguments.getJSONArray(index).getString(0) + "=");
      text.append(value instanceof JSONObject inner ? inShort(inner) : value);
    }
    return text.toString();
  }

  @Implements(value = Game.class, isInAndroidSdk = false)
  public static final class OfGame {
    @Implementation
    protected static void connect(Object host, String folder) {
      if (isUnloadable) {
        throw new UnsatisfiedLinkError("dlopen failed: cannot locate symbol");
      }
      note("connect", folder);
    }

    @Implementation
    protected static void startTrace() {
      note("startTrace");
    }

    @Implementation
    protected static void setHasSurface(boolean hasSurface) {
      note("setHasSurface", hasSurface);
    }

    @Implementation
    protected static void refresh() {
      note("refresh");
    }

    @Implementation
    protected static void redraw(int width, int height) {
      note("redraw", width, height);
    }

    @Implementation
    protected static void key(
        int code, int character, boolean shift, boolean command, boolean isRepeat) {
      note("key", code, character, shift, command, isRepeat);
    }

    @Implementation
    protected static void link(String code) {
      note("link", code);
    }

    @Implementation
    protected static void setAway(boolean isAway) {
      note("setAway", isAway);
    }

    @Implementation
    protected static void setLook(float density, float textScale, boolean isDark, boolean isStill) {
      note("setLook", density, textScale, isDark, isStill);
    }

    @Implementation
    protected static void setScreenReader(boolean hasScreenReader) {
      note("setScreenReader", hasScreenReader);
    }

    @Implementation
    protected static void act(int node, int act) {
      String[] names = {"press", "increase", "decrease", "focus"};
      String name = act < Game.FIRST_ACTION ? names[act] : "action " + (act - Game.FIRST_ACTION);
      note("act", Integer.toUnsignedLong(node), name);
    }

    @Implementation
    protected static void setCovered(int left, int top, int right, int bottom) {
      note("setCovered", left, top, right, bottom);
    }

    @Implementation
    protected static void setGestures(int left, int top, int right, int bottom) {
      note("setGestures", left, top, right, bottom);
    }

    @Implementation
    protected static void touch(int id, int phase, float x, float y, long uptimeNanos) {
      note("touch", id, List.of("down", "move", "up", "cancel").get(phase), x, y, uptimeNanos);
    }

    @Implementation
    protected static void back() {
      note("back");
    }

    @Implementation
    protected static void photo(byte[] jpeg) {
      lastPhoto = jpeg;
      note("photo");
    }

    @Implementation
    protected static void backup(String path) throws IOException {
      lastBackup = Files.readAllBytes(Path.of(path));
      note("backup");
    }

    @Implementation
    protected static void notice(String json) throws JSONException {
      note("notice", inShort(new JSONObject(json)));
    }
  }

  @Implements(value = QuadNative.class, isInAndroidSdk = false)
  public static final class OfMiniquad {
    @Implementation
    protected static void activityOnCreate(Object host) {
      started = (Host) host;
      note("start");
    }

    @Implementation
    protected static void surfaceOnSurfaceCreated(Surface surface) {
      note("surfaceCreated");
    }

    @Implementation
    protected static void surfaceOnSurfaceChanged(Surface surface, int width, int height) {
      note("surfaceChanged", width, height);
    }

    @Implementation
    protected static void surfaceOnSurfaceDestroyed() {
      note("surfaceDestroyed");
    }

    @Implementation
    protected static void activityOnResume() {
      note("toTheGate");
      if (!isDrawingStuck) {
        reachTheGate();
      }
    }
  }
}
