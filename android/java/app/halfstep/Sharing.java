package app.halfstep;

import android.app.Activity;
import android.app.AlertDialog;
import android.content.ActivityNotFoundException;
import android.content.ClipData;
import android.content.Context;
import android.content.DialogInterface;
import android.content.Intent;
import android.net.Uri;
import java.io.IOException;
import java.io.OutputStream;

/** Sends text and pictures out of the game. */
final class Sharing {
  static final int SAVE = 0;
  static final int SEND = 1;

  private final Activity activity;

  Sharing(Activity activity) {
    this.activity = activity;
  }

  void offerText(String text) {
    showSheet(
        new Intent(Intent.ACTION_SEND).setType("text/plain").putExtra(Intent.EXTRA_TEXT, text));
  }

  /** Puts the picture in a file, where it outlasts the process, and then asks what it is for. */
  void offerPng(String fileName, byte[] png) {
    Background.THREAD.execute(
        new Runnable() {
          @Override
          public void run() {
            try {
              activity.runOnUiThread(new Choice(PictureProvider.add(activity, fileName, png)));
            } catch (IOException failure) {
              reportNotSaved(failure);
            }
          }
        });
  }

  /** Not every share sheet has a way to save, so the game asks first. */
  private final class Choice implements Runnable, DialogInterface.OnClickListener {
    private final Uri picture;

    Choice(Uri picture) {
      this.picture = picture;
    }

    @Override
    public void run() {
      if (!activity.isFinishing() && !activity.isDestroyed()) {
        String[] choices = {"Save to a file", "Share with an app"};
        new AlertDialog.Builder(activity).setTitle("Your picture").setItems(choices, this).show();
      }
    }

    @Override
    public void onClick(DialogInterface dialog, int choice) {
      if (choice == SAVE) {
        askWhereToSave(picture.getLastPathSegment());
      } else if (choice == SEND) {
        send(picture);
      }
    }
  }

  private void send(Uri picture) {
    Intent content =
        new Intent(Intent.ACTION_SEND)
            .setType(PictureProvider.TYPE)
            .putExtra(Intent.EXTRA_STREAM, picture)
            .addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION);
    // The sheet itself may read only what the clip names, and it shows a preview.
    content.setClipData(ClipData.newRawUri(null, picture));
    showSheet(content);
  }

  private void showSheet(Intent content) {
    try {
      activity.startActivity(Intent.createChooser(content, null));
    } catch (ActivityNotFoundException absent) {
      Game.notice("This device has no share sheet.");
    }
  }

  private void askWhereToSave(String fileName) {
    Intent ask =
        new Intent(Intent.ACTION_CREATE_DOCUMENT)
            .addCategory(Intent.CATEGORY_OPENABLE)
            .setType(PictureProvider.TYPE)
            .putExtra(Intent.EXTRA_TITLE, fileName);
    try {
      activity.startActivityForResult(ask, MainActivity.SAVE_PICTURE);
    } catch (ActivityNotFoundException absent) {
      Game.notice("This device has no file dialog. Share the picture instead.");
    }
  }

  /** Copies the picture that was last offered to the place that the player chose. */
  void saveTo(Uri document) {
    Context context = activity.getApplicationContext();
    Background.THREAD.execute(
        new Runnable() {
          @Override
          public void run() {
            try (OutputStream output = context.getContentResolver().openOutputStream(document)) {
              PictureProvider.copyNewest(context, output);
            } catch (IOException | RuntimeException failure) {
              // Another app takes the file, and may throw anything.
              reportNotSaved(failure);
              return;
            }
            Game.notice("The picture is saved.");
          }
        });
  }

  private static void reportNotSaved(Exception failure) {
    Game.notice("The picture was not saved: " + failure.getMessage());
  }
}
