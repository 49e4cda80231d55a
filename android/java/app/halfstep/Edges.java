package app.halfstep;

import android.graphics.Insets;
import android.os.Build;
import android.view.DisplayCutout;
import android.view.View;
import android.view.Window;
import android.view.WindowInsets;
import android.view.WindowInsetsController;
import android.view.WindowManager;

/** The window's bars, cutouts and gesture areas, in the ways of each version of Android. */
@SuppressWarnings("deprecation")
final class Edges {
  private static final int UNDER_BARS =
      View.SYSTEM_UI_FLAG_LAYOUT_STABLE
          | View.SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN
          | View.SYSTEM_UI_FLAG_LAYOUT_HIDE_NAVIGATION;
  private static final int DARK_ICONS =
      View.SYSTEM_UI_FLAG_LIGHT_STATUS_BAR | View.SYSTEM_UI_FLAG_LIGHT_NAVIGATION_BAR;

  private Edges() {}

  /** Lays the window out under the bars and cutouts, as Android 15 does unasked. */
  static void drawUnder(Window window) {
    window.getDecorView().setSystemUiVisibility(UNDER_BARS);
    if (Build.VERSION.SDK_INT >= 28) {
      WindowManager.LayoutParams layout = window.getAttributes();
      layout.layoutInDisplayCutoutMode =
          Build.VERSION.SDK_INT >= 30
              ? WindowManager.LayoutParams.LAYOUT_IN_DISPLAY_CUTOUT_MODE_ALWAYS
              : WindowManager.LayoutParams.LAYOUT_IN_DISPLAY_CUTOUT_MODE_SHORT_EDGES;
      window.setAttributes(layout);
    }
    if (Build.VERSION.SDK_INT >= 29) {
      window.setNavigationBarContrastEnforced(false);
    }
    if (Build.VERSION.SDK_INT >= 30) {
      window.setDecorFitsSystemWindows(false);
    }
  }

  /** Chooses icons for the bars that show on a dark or a light ground. */
  static void matchTheme(Window window, boolean isDark) {
    window.getDecorView().setSystemUiVisibility(UNDER_BARS | (isDark ? 0 : DARK_ICONS));
    if (Build.VERSION.SDK_INT >= 30) {
      int light =
          WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS
              | WindowInsetsController.APPEARANCE_LIGHT_NAVIGATION_BARS;
      WindowInsetsController controller = window.getInsetsController();
      if (controller != null) {
        controller.setSystemBarsAppearance(isDark ? 0 : light, light);
      }
    }
  }

  /** Tells the game what is covered and where gestures start. */
  static void report(WindowInsets insets) {
    if (Build.VERSION.SDK_INT >= 30) {
      Insets covered =
          insets.getInsets(WindowInsets.Type.systemBars() | WindowInsets.Type.displayCutout());
      Game.setCovered(covered.left, covered.top, covered.right, covered.bottom);
    } else {
      reportCoveredBefore30(insets);
    }
    if (Build.VERSION.SDK_INT >= 29) {
      Insets gestures = insets.getSystemGestureInsets();
      Game.setGestures(gestures.left, gestures.top, gestures.right, gestures.bottom);
    }
  }

  private static void reportCoveredBefore30(WindowInsets insets) {
    int left = insets.getSystemWindowInsetLeft();
    int top = insets.getSystemWindowInsetTop();
    int right = insets.getSystemWindowInsetRight();
    int bottom = insets.getSystemWindowInsetBottom();
    if (Build.VERSION.SDK_INT >= 28 && insets.getDisplayCutout() != null) {
      DisplayCutout cutout = insets.getDisplayCutout();
      left = Math.max(left, cutout.getSafeInsetLeft());
      top = Math.max(top, cutout.getSafeInsetTop());
      right = Math.max(right, cutout.getSafeInsetRight());
      bottom = Math.max(bottom, cutout.getSafeInsetBottom());
    }
    Game.setCovered(left, top, right, bottom);
  }
}
