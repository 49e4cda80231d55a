package app.halfstep;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.ActivityManager;
import android.app.ApplicationExitInfo;
import android.content.Context;
import android.content.pm.PackageManager;
import android.os.Build;
import android.util.Log;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;

/** Keeps the report of a crash for the next launch, in files that no cloud backup takes. */
final class CrashLog implements Thread.UncaughtExceptionHandler {
  private static final int LONGEST_CAUSE = 6000;
  private static final String REPORT = "crash-report";
  private static final String GPU = "gpu";

  /** When the last report was answered. Android remembers a crash for longer. */
  private static final String ANSWERED = "crash-answered";

  private final Context context;
  private final Thread.UncaughtExceptionHandler systemHandler;

  CrashLog(Context application) {
    context = application;
    systemHandler = Thread.getDefaultUncaughtExceptionHandler();
  }

  @Override
  public void uncaughtException(Thread thread, Throwable failure) {
    try {
      record(failure);
    } finally {
      if (systemHandler != null) {
        systemHandler.uncaughtException(thread, failure);
      }
    }
  }

  void noteGpu(String description) {
    if (!description.equals(read(GPU))) {
      write(GPU, description);
    }
  }

  void record(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    record(trace.toString());
  }

  /** Keeps the first cause only, since any other follows from it. */
  synchronized void record(String cause) {
    if (read(REPORT).isEmpty()) {
      write(REPORT, compose(cause));
    }
  }

  /** The report that the player has not answered, which is empty if there is none. */
  String pending() {
    if (Build.VERSION.SDK_INT >= 30) {
      recordSilentCrash();
    }
    return read(REPORT);
  }

  void forget() {
    write(ANSWERED, "\n");
    file(REPORT).delete();
  }

  /** A fault in a driver runs none of the game's code, but Android notes it. */
  private void recordSilentCrash() {
    ActivityManager system = context.getSystemService(ActivityManager.class);
    for (ApplicationExitInfo exit : system.getHistoricalProcessExitReasons(null, 0, 1)) {
      if (exit.getReason() == ApplicationExitInfo.REASON_CRASH_NATIVE
          && exit.getTimestamp() > file(ANSWERED).lastModified()) {
        record("A native crash, with signal " + exit.getStatus() + "." + backtraceOf(exit));
      }
    }
  }

  /** Android has one from version 12, until other crashes push it out. */
  private static String backtraceOf(ApplicationExitInfo exit) {
    try (InputStream tombstone = exit.getTraceInputStream()) {
      return tombstone == null ? "" : Tombstone.backtrace(tombstone);
    } catch (IOException failure) {
      return "\nIts backtrace could not be read: " + failure.getMessage();
    }
  }

  private String compose(String cause) {
    String gpu = read(GPU);
    return String.join(
        "\n",
        "Halfstep " + version(),
        "Device: " + Build.MANUFACTURER + " " + Build.MODEL,
        "Android: " + Build.VERSION.RELEASE + ", " + String.join(" ", Build.SUPPORTED_ABIS),
        "GPU: " + (gpu.isEmpty() ? "not yet known" : gpu),
        "",
        cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE)));
  }

  private String version() {
    try {
      return context.getPackageManager().getPackageInfo(context.getPackageName(), 0).versionName;
    } catch (PackageManager.NameNotFoundException impossible) {
      return "of unknown version";
    }
  }

  private File file(String name) {
    return new File(context.getNoBackupFilesDir(), name);
  }

  private String read(String name) {
    try {
      return new String(Files.readAllBytes(file(name).toPath()), UTF_8);
    } catch (IOException absent) {
      return "";
    }
  }

  private void write(String name, String text) {
    try {
      Files.write(file(name).toPath(), text.getBytes(UTF_8));
    } catch (IOException failure) {
      Log.w("Halfstep", "A crash may go unreported.", failure);
    }
  }
}
