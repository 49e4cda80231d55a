package app.halfstep;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.content.Intent;
import android.content.pm.ActivityInfo;
import java.util.Iterator;
import org.json.JSONObject;
import org.junit.Test;

/** Runs as the test copy's package, and finds in the log what {@code make test-device} needs. */
public class TestCopyTest extends GameFixture {
  private JSONObject awaitEvent(String kind) throws Exception {
    String start = "{\"event\":\"" + kind + "\"";
    await(kind, () -> Phone.trace().contains(start));
    return new JSONObject(Phone.trace().substring(Phone.trace().lastIndexOf(start)));
  }

  @Test
  public void itTracesAWinMeasuresItAndTurns() throws Exception {
    launch();
    assertEquals("R1+0.5", awaitEvent("game").getString("way_home"));
    await("the first level", () -> !board().isEmpty());
    assertEquals(board().width(), awaitEvent("layout").getJSONArray("board").getInt(2), 1);
    dragTheTopRow();
    awaitEvent("solved");
    assertTrue(awaitEvent("drag").getJSONArray("work_ms").getDouble(0) > 0);

    JSONObject distances = awaitEvent("mix").getJSONObject("distances");
    assertEquals(5, distances.length());
    for (Iterator<String> boards = distances.keys(); boards.hasNext(); ) {
      assertTrue(distances.toString(), distances.getInt(boards.next()) <= 2);
    }
    assertEquals("Next level", awaitEvent("screen").getString("primary"));

    controller.newIntent(new Intent().putExtra("landscape", true));
    assertEquals(
        ActivityInfo.SCREEN_ORIENTATION_LANDSCAPE, controller.get().getRequestedOrientation());
    assertEquals(0, Phone.errors());
  }
}
