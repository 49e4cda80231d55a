package app.halfstep;

import android.graphics.Rect;
import android.graphics.RectF;
import android.os.Build;
import android.text.SpannableString;
import android.text.style.LocaleSpan;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.AccessibilityNodeInfo.AccessibilityAction;
import android.view.accessibility.AccessibilityNodeInfo.RangeInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/** One thing to read or to work: Rust's {@code platform::Node}, where each field is documented. */
final class ScreenNode {
  /** Where TalkBack looks before Android 9 for what a node cannot yet say. */
  private static final String COMPAT_FLAGS =
      "androidx.view.accessibility.AccessibilityNodeInfoCompat.BOOLEAN_PROPERTY_KEY";

  private static final int COMPAT_HEADING = 2;

  /** The id of a node's first action of its own, clear of all that Android defines. */
  private static final int FIRST_ACTION = 0x3f00_0000;

  /** A reader knows a role by the class of the widget that usually has it. */
  enum Role {
    HEADING("TextView"),
    TEXT("TextView"),
    IMAGE("ImageView"),
    BUTTON("Button"),
    SWITCH("Switch"),
    CHOICE("RadioButton"),
    SLIDER("SeekBar"),
    TILE("TextView");

    final String widget;

    Role(String widget) {
      this.widget = "android.widget." + widget;
    }
  }

  final int id;
  final Role role;
  final String name;
  final String detail;
  final boolean isOn;
  final List<String> actions = new ArrayList<>();
  final float share;
  final boolean isEnabled;
  final Rect bounds = new Rect();
  final boolean isAway;

  ScreenNode(JSONObject node) throws JSONException {
    id = (int) node.getLong("id");
    role = Role.valueOf(node.getString("role").toUpperCase(Locale.ROOT));
    name = node.getString("name");
    detail = node.getString("detail");
    isOn = node.getBoolean("isOn");
    share = (float) node.getDouble("share");
    isEnabled = node.getBoolean("isEnabled");
    isAway = node.getBoolean("isAway");
    JSONArray names = node.getJSONArray("actions");
    for (int index = 0; index < names.length(); index++) {
      actions.add(names.getString(index));
    }
    JSONArray box = node.getJSONArray("bounds");
    RectF exact = new RectF(0, 0, (float) box.getDouble(2), (float) box.getDouble(3));
    exact.offset((float) box.getDouble(0), (float) box.getDouble(1));
    exact.round(bounds);
  }

  /** Text that a reader speaks with the voice of {@code locale}. */
  static CharSequence spoken(String text, Locale locale) {
    SpannableString marked = new SpannableString(text);
    marked.setSpan(new LocaleSpan(locale), 0, text.length(), 0);
    return marked;
  }

  boolean isCheckable() {
    return role == Role.SWITCH || role == Role.CHOICE;
  }

  boolean takesPress() {
    return isEnabled && !isOnlyRead() && role != Role.SLIDER;
  }

  boolean slides() {
    return isEnabled && role == Role.SLIDER;
  }

  /** Which of its own actions has this id, or -1. */
  int indexOf(int action) {
    return action >= FIRST_ACTION && action - FIRST_ACTION < actions.size()
        ? action - FIRST_ACTION
        : -1;
  }

  private boolean isOnlyRead() {
    return role == Role.HEADING || role == Role.TEXT || role == Role.IMAGE;
  }

  /** Gives {@code info} all but the node's place and focus. */
  @SuppressWarnings("deprecation")
  void fill(AccessibilityNodeInfo info, Locale locale) {
    info.setClassName(role.widget);
    info.setEnabled(isEnabled || isOnlyRead());
    info.setFocusable(true);
    info.setCheckable(isCheckable());
    info.setChecked(isCheckable() && isOn);
    fillWords(info, locale);
    if (role == Role.HEADING && Build.VERSION.SDK_INT >= 28) {
      info.setHeading(true);
    } else if (role == Role.HEADING) {
      info.getExtras().putInt(COMPAT_FLAGS, COMPAT_HEADING);
    } else if (role == Role.SLIDER) {
      // Before Android 11 a reader says every digit of this.
      int percent = Math.round(100 * share);
      info.setRangeInfo(RangeInfo.obtain(RangeInfo.RANGE_TYPE_PERCENT, 0, 100, percent));
    }
    for (int index = 0; index < actions.size(); index++) {
      info.addAction(
          new AccessibilityAction(FIRST_ACTION + index, spoken(actions.get(index), locale)));
    }
    if (takesPress()) {
      info.setClickable(true);
      info.addAction(AccessibilityAction.ACTION_CLICK);
    }
    if (slides()) {
      info.addAction(AccessibilityAction.ACTION_SCROLL_FORWARD);
      info.addAction(AccessibilityAction.ACTION_SCROLL_BACKWARD);
    }
  }

  private void fillWords(AccessibilityNodeInfo info, Locale locale) {
    String words = name;
    if (role == Role.SLIDER && Build.VERSION.SDK_INT >= 30 && !detail.isEmpty()) {
      // A reader says this in place of the percentage.
      info.setStateDescription(spoken(detail, locale));
    } else if (!detail.isEmpty()) {
      words += ", " + detail;
    }
    if (role == Role.HEADING || role == Role.TEXT) {
      info.setText(spoken(words, locale));
    } else {
      info.setContentDescription(spoken(words, locale));
    }
  }
}
