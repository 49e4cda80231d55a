package app.halfstep;

import static org.robolectric.Shadows.shadowOf;

import android.graphics.Rect;
import android.os.Build;
import android.view.MotionEvent;
import android.view.View;
import android.view.WindowInsets;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityManager;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.AccessibilityNodeProvider;
import java.util.ArrayList;
import java.util.List;
import org.robolectric.shadows.ShadowAccessibilityManager;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** Stands in for a screen reader. It knows only what Android's interface shows of a view. */
final class TalkBack {
  record Item(int key, AccessibilityNodeInfo info) {
    String words() {
      return String.valueOf(info.getText() == null ? info.getContentDescription() : info.getText());
    }
  }

  private final View view;
  private final ShadowAccessibilityManager system;
  private int eventsTaken;

  /** The part of the view that no bar covers. */
  private final Rect uncovered = new Rect(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);

  TalkBack(View view) {
    this.view = view;
    system = shadowOf(view.getContext().getSystemService(AccessibilityManager.class));
  }

  void setOn(boolean isOn) {
    system.setEnabled(isOn);
    system.setTouchExplorationEnabled(isOn);
  }

  /** Lays the system's bars over the view. */
  void cover(int top, int bottom) {
    uncovered.set(0, top, view.getWidth(), view.getHeight() - bottom);
    view.dispatchApplyWindowInsets(new WindowInsets(new Rect(0, top, 0, bottom)));
  }

  AccessibilityNodeInfo root() {
    return provider().createAccessibilityNodeInfo(AccessibilityNodeProvider.HOST_VIEW_ID);
  }

  /** In reading order, without what Android would mark as invisible. */
  @SuppressWarnings("deprecation")
  List<Item> items() {
    AccessibilityNodeInfo root = root();
    List<Item> items = new ArrayList<>();
    for (int index = 0; index < root.getChildCount(); index++) {
      long id =
          ReflectionHelpers.callInstanceMethod(
              root, "getChildId", ClassParameter.from(int.class, index));
      int key = (int) (id >> 32);
      AccessibilityNodeInfo info = provider().createAccessibilityNodeInfo(key);
      Rect bounds = new Rect();
      info.getBoundsInParent(bounds);
      if (info.isVisibleToUser() && Rect.intersects(bounds, uncovered)) {
        items.add(new Item(key, info));
      }
    }
    return items;
  }

  /** The first whose words start so, or null. */
  Item find(String start) {
    return items().stream().filter(item -> item.words().startsWith(start)).findFirst().orElse(null);
  }

  boolean perform(Item item, int action) {
    int key = item == null ? AccessibilityNodeProvider.HOST_VIEW_ID : item.key;
    return provider().performAction(key, action, null);
  }

  /** Chooses from the menu of a node's own actions. */
  boolean choose(Item item, String label) {
    return item.info.getActionList().stream()
        .filter(action -> label.equals(String.valueOf(action.getLabel())))
        .anyMatch(action -> perform(item, action.getId()));
  }

  void hover(int action, float x, float y) {
    MotionEvent event = MotionEvent.obtain(0, 0, action, x, y, 0);
    event.setSource(android.view.InputDevice.SOURCE_TOUCHSCREEN);
    view.dispatchGenericMotionEvent(event);
  }

  /** The events since the last call, each as its type and its text. */
  List<String> takeEvents() {
    List<AccessibilityEvent> sent = system.getSentAccessibilityEvents();
    List<AccessibilityEvent> fresh = sent.subList(eventsTaken, sent.size());
    eventsTaken = sent.size();
    return fresh.stream().filter(TalkBack::isHeeded).map(TalkBack::inShort).toList();
  }

  private static boolean isHeeded(AccessibilityEvent event) {
    return Build.VERSION.SDK_INT < 33
        || event.getEventType() != AccessibilityEvent.TYPE_WINDOW_STATE_CHANGED
        || event.getContentChangeTypes() == AccessibilityEvent.CONTENT_CHANGE_TYPE_PANE_APPEARED;
  }

  private static String inShort(AccessibilityEvent event) {
    String type = AccessibilityEvent.eventTypeToString(event.getEventType());
    return (type.replaceAll("TYPE_(VIEW_)?", "") + " " + String.join(" ", event.getText())).strip();
  }

  private AccessibilityNodeProvider provider() {
    return view.getAccessibilityNodeProvider();
  }
}
