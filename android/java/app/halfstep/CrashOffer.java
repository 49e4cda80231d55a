package app.halfstep;

import android.app.AlertDialog;
import android.content.DialogInterface;
import android.content.Intent;
import android.content.res.Resources;

/** Shows the last crash's report. The game waits, or a crash at its start would hide the offer. */
final class CrashOffer
    implements DialogInterface.OnClickListener, DialogInterface.OnCancelListener {
  private final MainActivity activity;
  private final CrashLog log;
  private final String report;

  private CrashOffer(MainActivity activity, CrashLog log, String report) {
    this.activity = activity;
    this.log = log;
    this.report = report;
  }

  /** Says whether there was a report to show. */
  static boolean showIfDue(MainActivity activity, CrashLog log) {
    String report = log.pending();
    if (report.isEmpty()) {
      return false;
    }
    CrashOffer offer = new CrashOffer(activity, log, report);
    Resources words = Words.of(activity);
    new AlertDialog.Builder(activity)
        .setTitle(words.getString(R.string.crashed))
        .setMessage(words.getString(R.string.report_use) + "\n\n" + report)
        .setPositiveButton(words.getString(R.string.share_report), offer)
        .setNegativeButton(words.getString(R.string.discard), offer)
        .setOnCancelListener(offer)
        .show()
        .setCanceledOnTouchOutside(false);
    return true;
  }

  @Override
  public void onClick(DialogInterface dialog, int button) {
    log.forget();
    if (button != DialogInterface.BUTTON_POSITIVE || !trySharing()) {
      activity.startGame();
    }
  }

  @Override
  public void onCancel(DialogInterface dialog) {
    onClick(dialog, DialogInterface.BUTTON_NEGATIVE);
  }

  private boolean trySharing() {
    Intent content =
        new Intent(Intent.ACTION_SEND)
            .setType("text/plain")
            .putExtra(Intent.EXTRA_SUBJECT, Words.of(activity).getString(R.string.report_subject))
            .putExtra(Intent.EXTRA_TEXT, report);
    return activity.tryDialog(activity.sharing.sheetFor(content), MainActivity.SHARE_REPORT);
  }
}
