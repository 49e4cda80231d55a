package app.halfstep;

import android.os.Build;
import android.view.HapticFeedbackConstants;

/** The game's haptics as the system's own, which need no permission and obey its settings. */
final class Haptics {
  static final int TICK = 0;
  static final int CLICK = 1;
  static final int SUCCESS = 2;

  private Haptics() {}

  static int effect(int kind) {
    switch (kind) {
      case TICK:
        return Build.VERSION.SDK_INT >= 34
            ? HapticFeedbackConstants.SEGMENT_TICK
            : HapticFeedbackConstants.CLOCK_TICK;
      case SUCCESS:
        return Build.VERSION.SDK_INT >= 30
            ? HapticFeedbackConstants.CONFIRM
            : HapticFeedbackConstants.LONG_PRESS;
      case CLICK:
      default:
        return HapticFeedbackConstants.VIRTUAL_KEY;
    }
  }
}
