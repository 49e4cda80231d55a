package app.halfstep;

import static android.view.accessibility.AccessibilityNodeInfo.ACTION_ACCESSIBILITY_FOCUS;
import static android.view.accessibility.AccessibilityNodeInfo.ACTION_CLICK;
import static android.view.accessibility.AccessibilityNodeInfo.ACTION_SCROLL_BACKWARD;
import static android.view.accessibility.AccessibilityNodeInfo.ACTION_SCROLL_FORWARD;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.graphics.Rect;
import android.os.Build;
import android.os.Looper;
import android.text.Spanned;
import android.text.style.LocaleSpan;
import android.view.MotionEvent;
import android.view.accessibility.AccessibilityNodeInfo;
import app.halfstep.TalkBack.Item;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.Before;
import org.junit.Test;

@SuppressWarnings("deprecation")
public class ReaderTest extends ActivityFixture {
  private static final String CHANGED = "WINDOW_CONTENT_CHANGED";

  private TalkBack talkBack;
  private String intro = "";
  private Integer anchor;
  private int summons;

  /** A row 50 high. The state may hold "on", "off" for disabled, and "away". */
  private static String node(long id, String role, String name, int top, String state) {
    return """
    {"id": %d, "role": "%s", "name": "%s", "detail": "%s", "isOn": %b, "share": %s,
     "isEnabled": %b, "bounds": [10.0, %d, 200.0, 50.0], "isAway": %b, "actions": [%s]}\
    """
        .formatted(
            id,
            role,
            name,
            role.equals("tile") ? "7" : "",
            state.equals("on"),
            state.equals("on") ? "0.3" : "0.5",
            !state.equals("off"),
            top,
            state.equals("away"),
            role.equals("tile") ? "\"Left\", \"Right\"" : "");
  }

  private void describeFor(long millis, int visit, String... nodes) {
    String tree =
        """
        {"visit": %d, "intro": "%s", "anchor": %s, "summons": %d, "nodes": [%s]}
        """;
    host.describe(tree.formatted(visit, intro, anchor, summons, String.join(",", nodes)));
    shadowOf(Looper.getMainLooper()).idleFor(Duration.ofMillis(millis));
  }

  private List<String> describe(int visit, String... nodes) throws Exception {
    describeFor(Descriptions.SHORTEST_GAP_MILLIS, visit, nodes);
    return talkBack.takeEvents();
  }

  private List<String> describeSettings(String state) throws Exception {
    return describe(
        1,
        node(0xffff_ffffL, "button", "Back", 0, ""),
        node(2, "heading", "Settings", 50, "off"),
        node(3, "switch", "Sound", 100, state),
        node(4, "slider", "Size", 150, state),
        node(5, "button", "Erase", 200, "off"),
        node(6, "tile", "Row 1", 250, "on"));
  }

  @Before
  public void turnOn() throws Exception {
    talkBack = new TalkBack(screen.view);
    talkBack.setOn(true);
    settle();
    talkBack.root();
    assertEquals(List.of("setScreenReader true"), Natives.take("setScreenReader"));
    talkBack.takeEvents();
  }

  @Test
  public void nothingIsDescribedUntilAServiceAsksForANode() throws Exception {
    talkBack.setOn(false);
    talkBack.root();
    talkBack.setOn(true);
    settle();
    assertEquals(List.of("setScreenReader false"), Natives.take("setScreenReader"));
    talkBack.root();
    talkBack.root();
    assertEquals(List.of("setScreenReader true"), Natives.take("setScreenReader"));
  }

  @Test
  public void aFlingIsToldTenTimesASecondAndToItsEnd() throws Exception {
    describe(1, node(1, "text", "Start", 0, ""));
    for (int frame = 1; frame <= 95; frame++) {
      describeFor(10, 1, node(1, "text", "Frame " + frame, frame, ""));
    }
    shadowOf(Looper.getMainLooper()).idleFor(Duration.ofSeconds(1));
    assertEquals(Collections.nCopies(11, CHANGED), talkBack.takeEvents());
    assertEquals("Frame 95", talkBack.items().get(0).words());
  }

  @Test
  public void eachRoleIsReadAsItsWidgetInTheGamesLanguage() throws Exception {
    host.matchLanguage("de");
    assertEquals(List.of(CHANGED, "WINDOW_STATE_CHANGED Settings"), describeSettings("on"));
    assertEquals(
        List.of("Back", "Settings", "Sound", "Size", "Erase", "Row 1, 7"),
        talkBack.items().stream().map(Item::words).toList());
    AccessibilityNodeInfo sound = talkBack.find("Sound").info();
    assertEquals("android.widget.Switch", sound.getClassName());
    assertTrue(sound.isCheckable() && sound.isChecked() && sound.isVisibleToUser());
    assertEquals(30, talkBack.find("Size").info().getRangeInfo().getCurrent(), 0);
    assertFalse(talkBack.find("Erase").info().isEnabled());
    AccessibilityNodeInfo heading = talkBack.find("Settings").info();
    assertTrue(heading.isEnabled() && !heading.isClickable());
    LocaleSpan[] voices = ((Spanned) heading.getText()).getSpans(0, 1, LocaleSpan.class);
    assertEquals(Locale.GERMAN, voices[0].getLocale());
  }

  @Test
  public void onlyWhatANodeTakesReachesTheGame() throws Exception {
    describeSettings("");
    for (Item item : talkBack.items()) {
      for (int action : new int[] {ACTION_CLICK, ACTION_SCROLL_FORWARD, ACTION_SCROLL_BACKWARD}) {
        boolean isOffered = (item.info().getActions() & action) != 0;
        assertEquals(item.words(), isOffered, talkBack.perform(item, action));
      }
    }
    assertEquals(
        List.of(
            "act 4294967295 press",
            "act 3 press",
            "act 4 increase",
            "act 4 decrease",
            "act 6 press"),
        Natives.take());
  }

  @Test
  public void aSwitchOrSliderIsSpokenOnceItHasChanged() throws Exception {
    describeSettings("");
    talkBack.perform(talkBack.find("Sound"), ACTION_CLICK);
    assertEquals(List.of(), talkBack.takeEvents());
    assertEquals(List.of(CHANGED, "CLICKED Sound"), describeSettings("on"));
    talkBack.perform(talkBack.find("Size"), ACTION_SCROLL_BACKWARD);
    assertEquals(List.of(CHANGED, "SELECTED Size"), describeSettings(""));
  }

  @Test
  public void theFocusStaysThroughAChangeButNotIntoAnotherScreen() throws Exception {
    describeSettings("");
    Item sound = talkBack.find("Sound");
    assertTrue(talkBack.perform(sound, ACTION_ACCESSIBILITY_FOCUS));
    assertEquals(List.of("ACCESSIBILITY_FOCUSED Sound"), talkBack.takeEvents());
    describe(1, node(9, "text", "New", 0, ""), node(3, "switch", "Sounds", 100, "on"));
    assertTrue(talkBack.find("Sounds").info().isAccessibilityFocused());

    assertEquals(
        List.of("ACCESSIBILITY_FOCUS_CLEARED Sounds", CHANGED, "WINDOW_STATE_CHANGED Delete"),
        describe(2, node(3, "button", "Delete", 100, "")));
    assertFalse(talkBack.perform(sound, ACTION_CLICK));
    assertEquals(List.of("act 3 focus"), Natives.take());
  }

  @Test
  public void aNewScreenIsNamedAndThenIntroduced() throws Exception {
    intro = "Slide the row.";
    assertEquals(
        List.of(CHANGED, "WINDOW_STATE_CHANGED Settings", "ANNOUNCEMENT Slide the row."),
        describeSettings(""));
    assertEquals(List.of(CHANGED), describeSettings("on"));
    if (Build.VERSION.SDK_INT >= 28) {
      assertEquals("Settings", talkBack.root().getPaneTitle());
    }
  }

  @Test
  public void aTilesMovesAreItsActions() throws Exception {
    describeSettings("");
    assertTrue(talkBack.choose(talkBack.find("Row 1"), "Right"));
    assertFalse(talkBack.choose(talkBack.find("Back"), "Right"));
    assertEquals(List.of("act 6 action 1"), Natives.take());
  }

  @Test
  public void theFocusGoesToTheAnchorWhenItsNodeHasGoneOrItIsSummoned() throws Exception {
    anchor = 6;
    describeSettings("");
    talkBack.perform(talkBack.find("Back"), ACTION_ACCESSIBILITY_FOCUS);
    describeSettings("on");
    assertTrue(talkBack.find("Back").info().isAccessibilityFocused());
    summons++;
    describeSettings("on");
    assertTrue(talkBack.find("Row 1").info().isAccessibilityFocused());

    anchor = 7;
    assertEquals(
        List.of("ACCESSIBILITY_FOCUS_CLEARED Row 1", CHANGED, "ACCESSIBILITY_FOCUSED Solved"),
        describe(1, node(7, "text", "Solved", 0, "")));
    assertEquals(List.of("act 4294967295 focus", "act 6 focus", "act 7 focus"), Natives.take());
  }

  @Test
  public void whatIsScrolledAwayWaitsClearOfTheSystemsBars() throws Exception {
    talkBack.cover(60, 60);
    describe(
        1,
        node(1, "button", "Above", -300, "away"),
        node(2, "button", "Covered", 0, ""),
        node(3, "button", "Below", 5000, "away"));
    assertEquals(List.of("Above", "Below"), talkBack.items().stream().map(Item::words).toList());
  }

  @Test
  public void aFingerFindsTheSmallestNodeInView() throws Exception {
    describe(
        1,
        node(1, "button", "Hidden", 0, "away"),
        node(2, "image", "Board", 0, "").replace("50.0", "300.0"),
        node(3, "button", "Undo", 0, ""));
    talkBack.hover(MotionEvent.ACTION_HOVER_ENTER, 100, 20);
    talkBack.hover(MotionEvent.ACTION_HOVER_MOVE, 100, 40);
    talkBack.hover(MotionEvent.ACTION_HOVER_MOVE, 100, 200);
    talkBack.hover(MotionEvent.ACTION_HOVER_EXIT, 100, 200);
    assertEquals(
        List.of("HOVER_ENTER Undo", "HOVER_ENTER Board", "HOVER_EXIT Undo", "HOVER_EXIT Board"),
        talkBack.takeEvents());
    assertEquals(List.of(), Natives.take());
  }

  @Test
  public void whatIsScrolledAwayCanBeReachedAndScrolledTo() throws Exception {
    String first = node(1, "button", "First", 100, "");
    String next = node(2, "button", "Next", 900, "away");
    String far = node(4, "button", "Far", 5000, "away");
    describe(1, first, next, node(3, "button", "Near", 1000, "away"), far);
    Rect bounds = new Rect();
    talkBack.find("Far").info().getBoundsInParent(bounds);
    assertTrue(new Rect(0, 0, 320, screen.view.getHeight()).contains(bounds));
    assertTrue(talkBack.root().isScrollable());
    assertFalse(talkBack.perform(null, ACTION_SCROLL_BACKWARD));
    assertTrue(talkBack.perform(null, ACTION_SCROLL_FORWARD));

    assertEquals(
        List.of(CHANGED, "SCROLLED"),
        describe(1, node(1, "button", "First", -600, "away"), node(3, "button", "Near", 300, "")));
    assertFalse(talkBack.perform(null, ACTION_SCROLL_FORWARD));
    assertTrue(talkBack.perform(null, ACTION_SCROLL_BACKWARD));
    assertEquals(List.of("act 3 focus", "act 1 focus"), Natives.take());
  }

  @Test
  public void announcementsAreSentOnlyWhileSomethingListens() throws Exception {
    host.announce("Solved");
    settle();
    assertEquals(List.of("ANNOUNCEMENT Solved"), talkBack.takeEvents());
    talkBack.setOn(false);
    host.announce("Solved");
    assertEquals(List.of(), describeSettings(""));
    assertEquals(List.of("setScreenReader false"), Natives.take());
  }

  @Test
  public void aNewActivityShowsTheSameScreen() throws Exception {
    describeSettings("");
    assertEquals(6, new TalkBack(new Screen(controller.recreate().get()).view).items().size());
  }
}
