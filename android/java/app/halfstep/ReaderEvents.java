package app.halfstep;

import android.os.Build;
import android.view.View;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityManager;

/** Tells a screen reader what has happened in the game's view. */
@SuppressWarnings("deprecation") // Android 8 has no other way to make an event, or to announce.
final class ReaderEvents {
  private final View view;

  ReaderEvents(View view) {
    this.view = view;
  }

  void announce(String text) {
    send(saying(AccessibilityEvent.TYPE_ANNOUNCEMENT, text));
  }

  /** A reader then starts again from the top. From Android 13 it heeds only a pane. */
  void screenChanged(String title) {
    AccessibilityEvent event = saying(AccessibilityEvent.TYPE_WINDOW_STATE_CHANGED, title);
    if (Build.VERSION.SDK_INT >= 28) {
      event.setContentChangeTypes(AccessibilityEvent.CONTENT_CHANGE_TYPE_PANE_APPEARED);
    }
    send(event);
  }

  /** Makes a reader forget the nodes that it has kept. */
  void contentChanged() {
    AccessibilityEvent event = onView(AccessibilityEvent.TYPE_WINDOW_CONTENT_CHANGED);
    event.setContentChangeTypes(AccessibilityEvent.CONTENT_CHANGE_TYPE_SUBTREE);
    send(event);
  }

  void scrolled() {
    AccessibilityEvent event = onView(AccessibilityEvent.TYPE_VIEW_SCROLLED);
    event.setScrollable(true);
    send(event);
  }

  void onNode(int type, int key, ScreenNode node) {
    AccessibilityEvent event = saying(type, node.name);
    event.setSource(view, key);
    event.setClassName(node.role.widget);
    event.setChecked(node.isCheckable() && node.isOn);
    if (node.role == ScreenNode.Role.SLIDER) {
      event.setItemCount(100);
      event.setCurrentItemIndex(Math.round(100 * node.share));
    }
    send(event);
  }

  private AccessibilityEvent saying(int type, String text) {
    AccessibilityEvent event = onView(type);
    event.getText().add(ScreenNode.spoken(text, Words.locale(view.getContext())));
    return event;
  }

  private AccessibilityEvent onView(int type) {
    AccessibilityEvent event = AccessibilityEvent.obtain(type);
    view.onInitializeAccessibilityEvent(event);
    return event;
  }

  /** Android throws if an event is sent while nothing listens. */
  private void send(AccessibilityEvent event) {
    AccessibilityManager system = view.getContext().getSystemService(AccessibilityManager.class);
    if (system.isEnabled() && view.getParent() != null) {
      view.getParent().requestSendAccessibilityEvent(view, event);
    }
  }
}
