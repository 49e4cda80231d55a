package app.halfstep;

import android.graphics.Rect;
import android.os.Build;
import android.os.Bundle;
import android.view.MotionEvent;
import android.view.View;
import android.view.WindowInsets;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.AccessibilityNodeInfo.AccessibilityAction;
import android.view.accessibility.AccessibilityNodeProvider;

/**
 * Shows the game's screen to TalkBack as children of its view, and passes on what TalkBack does.
 */
@SuppressWarnings("deprecation") // Android 8 has no other way to make a node.
final class Reader extends AccessibilityNodeProvider {
  private static final int NONE = View.NO_ID;

  final ReaderEvents events;

  private final View view;
  private ScreenTree tree = ScreenTree.EMPTY;
  private int focused = NONE;
  private int hovered = NONE;
  private int topBar;
  private int bottomBar;

  /** The switch, choice or slider whose new state the player is waiting to hear. */
  private int worked = NONE;

  Reader(View view) {
    this.view = view;
    events = new ReaderEvents(view);
  }

  void noteBars(WindowInsets insets) {
    topBar = insets.getSystemWindowInsetTop();
    bottomBar = insets.getSystemWindowInsetBottom();
  }

  void show(ScreenTree next) {
    boolean hasLostFocus = focused != NONE && !next.nodes.containsKey(focused);
    if (hasLostFocus) {
      focus(NONE);
    }
    if (!next.nodes.containsKey(hovered)) {
      hover(NONE);
    }
    ScreenTree last = tree;
    tree = next;
    events.contentChanged();
    if (next.visit != last.visit) {
      events.screenChanged(next.title());
      if (!next.intro.isEmpty()) {
        events.announce(next.intro);
      }
    } else if (next.anchor != NONE && (hasLostFocus || next.summons != last.summons)) {
      reach(next.anchor);
    } else if (next.hasScrolledSince(last)) {
      events.scrolled();
    }
    reportWork(last.nodes.get(worked), next.nodes.get(worked));
    // Android draws the focus's frame with the view.
    view.invalidate();
  }

  private void reportWork(ScreenNode before, ScreenNode now) {
    if (before != null && now != null && (before.isOn != now.isOn || before.share != now.share)) {
      int type =
          now.isCheckable()
              ? AccessibilityEvent.TYPE_VIEW_CLICKED
              : AccessibilityEvent.TYPE_VIEW_SELECTED;
      events.onNode(type, worked, now);
      worked = NONE;
    }
  }

  /** Follows a finger that explores the screen, and says whether it is on a node. */
  boolean explore(MotionEvent event) {
    boolean hasLeft = event.getActionMasked() == MotionEvent.ACTION_HOVER_EXIT;
    hover(hasLeft ? NONE : tree.keyAt((int) event.getX(), (int) event.getY()));
    return hovered != NONE;
  }

  private void hover(int key) {
    int left = hovered;
    hovered = key;
    if (key != left) {
      tell(AccessibilityEvent.TYPE_VIEW_HOVER_ENTER, key);
      tell(AccessibilityEvent.TYPE_VIEW_HOVER_EXIT, left);
    }
  }

  private boolean focus(int key) {
    int left = focused;
    if (key == left) {
      return false;
    }
    focused = NONE;
    tell(AccessibilityEvent.TYPE_VIEW_ACCESSIBILITY_FOCUS_CLEARED, left);
    focused = key;
    tell(AccessibilityEvent.TYPE_VIEW_ACCESSIBILITY_FOCUSED, key);
    view.invalidate();
    return true;
  }

  /** Moves the focus, and the game's cursor with it. */
  private boolean reach(int key) {
    return focus(key) && act(tree.nodes.get(key), Game.FOCUS);
  }

  private void tell(int type, int key) {
    if (key != NONE) {
      events.onNode(type, key, tree.nodes.get(key));
    }
  }

  @Override
  public AccessibilityNodeInfo findFocus(int kind) {
    boolean isFound = kind == AccessibilityNodeInfo.FOCUS_ACCESSIBILITY && focused != NONE;
    return isFound ? createAccessibilityNodeInfo(focused) : null;
  }

  @Override
  public AccessibilityNodeInfo createAccessibilityNodeInfo(int key) {
    Host.get(view.getContext()).noteNodeRequest();
    if (key == HOST_VIEW_ID) {
      return describeView();
    }
    ScreenNode node = tree.nodes.get(key);
    if (node == null) {
      return null;
    }
    AccessibilityNodeInfo info = AccessibilityNodeInfo.obtain(view, key);
    info.setParent(view);
    info.setPackageName(view.getContext().getPackageName());
    node.fill(info, Words.locale(view.getContext()));
    place(info, node);
    info.setAccessibilityFocused(key == focused);
    info.addAction(
        key == focused
            ? AccessibilityAction.ACTION_CLEAR_ACCESSIBILITY_FOCUS
            : AccessibilityAction.ACTION_ACCESSIBILITY_FOCUS);
    info.addAction(AccessibilityAction.ACTION_SHOW_ON_SCREEN);
    return info;
  }

  private AccessibilityNodeInfo describeView() {
    AccessibilityNodeInfo info = AccessibilityNodeInfo.obtain(view);
    view.onInitializeAccessibilityNodeInfo(info);
    if (Build.VERSION.SDK_INT >= 28) {
      info.setPaneTitle(tree.title());
    }
    for (int key : tree.nodes.keySet()) {
      info.addChild(view, key);
    }
    if (scrollTarget(true) != null) {
      info.setScrollable(true);
      info.addAction(AccessibilityAction.ACTION_SCROLL_FORWARD);
    }
    if (scrollTarget(false) != null) {
      info.setScrollable(true);
      info.addAction(AccessibilityAction.ACTION_SCROLL_BACKWARD);
    }
    return info;
  }

  /**
   * A reader passes over what is out of view or under the system's bars, so such a node waits just
   * inside them for the focus.
   */
  private void place(AccessibilityNodeInfo info, ScreenNode node) {
    Rect box = new Rect(node.bounds);
    if (node.isAway) {
      int lowest = view.getHeight() - bottomBar - box.height();
      box.offsetTo(box.left, Math.max(topBar, Math.min(box.top, lowest)));
    }
    info.setBoundsInParent(box);
    int[] corner = new int[2];
    view.getLocationOnScreen(corner);
    box.offset(corner[0], corner[1]);
    info.setBoundsInScreen(box);
    info.setVisibleToUser(view.isShown());
  }

  private ScreenNode scrollTarget(boolean isForward) {
    return tree.scrollTarget(isForward, view.getHeight() / 2);
  }

  @Override
  public boolean performAction(int key, int action, Bundle arguments) {
    boolean isForward = action == AccessibilityNodeInfo.ACTION_SCROLL_FORWARD;
    boolean isScroll = isForward || action == AccessibilityNodeInfo.ACTION_SCROLL_BACKWARD;
    if (key == HOST_VIEW_ID) {
      return isScroll
          ? act(scrollTarget(isForward), Game.FOCUS)
          : view.performAccessibilityAction(action, arguments);
    }
    ScreenNode node = tree.nodes.get(key);
    if (node == null) {
      return false;
    } else if (action == AccessibilityNodeInfo.ACTION_ACCESSIBILITY_FOCUS) {
      return reach(key);
    } else if (action == AccessibilityNodeInfo.ACTION_CLEAR_ACCESSIBILITY_FOCUS) {
      return key == focused && focus(NONE);
    } else if (action == AccessibilityNodeInfo.ACTION_CLICK && node.takesPress()) {
      if (node.isCheckable()) {
        worked = key;
      } else {
        tell(AccessibilityEvent.TYPE_VIEW_CLICKED, key);
      }
      return act(node, Game.PRESS);
    } else if (node.indexOf(action) >= 0) {
      return act(node, Game.FIRST_ACTION + node.indexOf(action));
    } else if (isScroll && node.slides()) {
      worked = key;
      return act(node, isForward ? Game.INCREASE : Game.DECREASE);
    }
    return action == AccessibilityAction.ACTION_SHOW_ON_SCREEN.getId() && act(node, Game.FOCUS);
  }

  private static boolean act(ScreenNode node, int act) {
    if (node != null) {
      Game.act(node.id, act);
    }
    return node != null;
  }
}
