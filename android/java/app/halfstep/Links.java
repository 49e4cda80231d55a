package app.halfstep;

import android.content.ClipData;
import android.content.Intent;
import android.util.Log;

/**
 * Hands links and shared text to the game, which finds the puzzle and mends what mail did to it.
 *
 * <p>The site's https links are not claimed. From Android 12 that takes a file at the root of the
 * site's host, so they open in the browser, and the page offers a {@code halfstep://} link.
 */
final class Links {
  private Links() {}

  static void openIfLinked(Intent intent) {
    if (Intent.ACTION_VIEW.equals(intent.getAction())
        && "halfstep".equalsIgnoreCase(intent.getScheme())) {
      String puzzle = intent.getDataString().replaceFirst("^[^:]*:/*", "");
      if (!puzzle.isEmpty()) {
        Game.link(puzzle);
      }
    }
  }

  static void openSharedText(Intent share) {
    Game.link(textOf(share).toString());
  }

  private static CharSequence textOf(Intent share) {
    CharSequence text = null;
    try {
      text = share.getCharSequenceExtra(Intent.EXTRA_TEXT);
    } catch (RuntimeException unreadable) {
      // As with a photo, one extra of the sender's own class may spoil them all.
      Log.w("Halfstep", "A share's extras could not be read: " + unreadable);
    }
    ClipData clip = share.getClipData();
    if (text == null && clip != null && clip.getItemCount() > 0) {
      text = clip.getItemAt(0).getText();
    }
    return text == null ? "" : text;
  }
}
