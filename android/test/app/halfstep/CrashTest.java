package app.halfstep;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.app.ActivityManager;
import android.app.AlertDialog;
import android.app.ApplicationExitInfo;
import android.content.Intent;
import android.net.Uri;
import android.os.Build;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.After;
import org.junit.Test;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowActivityManager.ApplicationExitInfoBuilder;
import org.robolectric.shadows.ShadowAlertDialog;

public class CrashTest extends ActivityFixture {
  private String offerAtNextLaunch() {
    ShadowAlertDialog.reset();
    launch();
    AlertDialog offer = ShadowAlertDialog.getLatestAlertDialog();
    return offer == null ? "" : shadowOf(offer).getMessage().toString();
  }

  private static void answer(int button) throws Exception {
    ShadowAlertDialog.getLatestAlertDialog().getButton(button).performClick();
    settle();
  }

  private boolean isGameShown() {
    return activity.view != null;
  }

  @Test
  @SuppressWarnings("deprecation")
  public void aPanicIsShownInFullAndSharedOnlyOnRequest() throws Exception {
    assertEquals("", offerAtNextLaunch());
    host.noteGpu("Mali-G52");
    host.recordCrash("panicked at src/lib.rs:1");
    host.recordCrash("a consequence");
    String offer = offerAtNextLaunch();
    assertNull(shadowOf(activity).peekNextStartedActivity());

    answer(AlertDialog.BUTTON_POSITIVE);
    Intent sheet = shadowOf(activity).getNextStartedActivityForResult().intent;
    Intent content = sheet.getParcelableExtra(Intent.EXTRA_INTENT);
    String report = content.getStringExtra(Intent.EXTRA_TEXT);
    assertTrue(offer.endsWith(report));
    assertTrue(report, report.matches("(?s)Halfstep \\d+\\.\\d+.*Mali-G52.*src/lib.rs:1"));
    assertTrue(report, report.contains(Build.MODEL));
    assertFalse(content.hasExtra(Intent.EXTRA_STREAM));

    assertFalse(isGameShown());
    shadowOf(activity).receiveResult(sheet, Activity.RESULT_CANCELED, null);
    assertTrue(isGameShown());
    assertEquals("", offerAtNextLaunch());
  }

  @Test
  public void aReportWaitsForItsAnswerAndCanBeDiscarded() throws Exception {
    host.recordCrash("x".repeat(1_000_000));
    offerAtNextLaunch();
    assertEquals(6000, offerAtNextLaunch().length(), 500);
    assertFalse(isGameShown());
    answer(AlertDialog.BUTTON_NEGATIVE);
    assertTrue(isGameShown());
    assertNull(shadowOf(activity).peekNextStartedActivity());
    assertEquals("", offerAtNextLaunch());
  }

  @Test
  public void backDiscardsToo() throws Exception {
    host.recordCrash("panicked");
    offerAtNextLaunch();
    ShadowAlertDialog.getLatestAlertDialog().cancel();
    settle();
    assertTrue(isGameShown());
  }

  @Test
  public void aJavaExceptionIsKeptAndStillReachesAndroid() {
    List<Throwable> passedOn = new ArrayList<>();
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> passedOn.add(failure));
    launch();
    Throwable failure = new IllegalStateException("out of order");
    Thread.getDefaultUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), failure);
    assertEquals(List.of(failure), passedOn);
    assertTrue(offerAtNextLaunch().contains("IllegalStateException: out of order"));
  }

  @After
  public void mendTheLibrary() {
    Natives.isUnloadable = false;
  }

  @Test
  public void theLibraryIsLeftAloneUntilTheAnswerAndThenGetsTheLink() throws Exception {
    host.recordCrash("panicked");
    offerAtNextLaunch();
    controller.pause().newIntent(new Intent(Intent.ACTION_VIEW, Uri.parse("halfstep://CODE")));
    controller.resume().windowFocusChanged(true);
    assertEquals(List.of(), callsAtLaunch);
    assertEquals(List.of(), Natives.take());
    answer(AlertDialog.BUTTON_NEGATIVE);
    List<String> calls = Natives.take();
    assertTrue(calls + "", calls.stream().anyMatch(call -> call.startsWith("setLook")));
    assertTrue(calls + "", calls.stream().anyMatch(call -> call.matches("link .*CODE")));
  }

  @Test
  public void aLibraryThatDoesNotLoadIsReportedAtOnce() throws Exception {
    Natives.isUnloadable = true;
    assertTrue(offerAtNextLaunch().contains("cannot locate symbol"));
    assertFalse(activity.isFinishing());
    answer(AlertDialog.BUTTON_NEGATIVE);
    assertTrue(activity.isFinishing());
    controller.pause().stop().destroy();
    assertEquals(List.of(), Natives.take());
  }

  /** A protocol buffer, from each field's number and then its number, text or message. */
  private static byte[] message(Object... fields) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int at = 0; at < fields.length; at += 2) {
      Object value = fields[at + 1] instanceof String text ? text.getBytes() : fields[at + 1];
      writeNumber(bytes, (int) fields[at] << 3 | (value instanceof byte[] ? 2 : 0));
      if (value instanceof byte[] inner) {
        writeNumber(bytes, inner.length);
        bytes.writeBytes(inner);
      } else {
        writeNumber(bytes, (int) value);
      }
    }
    return bytes.toByteArray();
  }

  private static void writeNumber(ByteArrayOutputStream bytes, int number) {
    for (; number > 0x7f; number >>= 7) {
      bytes.write(number | 0x80);
    }
    bytes.write(number);
  }

  private static byte[] tombstone() {
    byte[] idle = message(4, message(1, 5, 6, "/system/lib64/libidle.so"));
    byte[] driver = message(1, 0x1a2b3c, 4, "glDraw", 6, "/vendor/lib64/libGLES_mali.so");
    byte[] game = message(1, 0x4400, 6, "/data/app/x/libhalfstep.so");
    byte[] crashed = message(2, "drawing", 4, driver, 4, game, 5, "memory ".repeat(5000));
    return message(6, 4321, 16, message(1, 4000, 2, idle), 16, message(1, 4321, 2, crashed));
  }

  private void crashInADriver(byte[] tombstone) {
    shadowOf(activity.getSystemService(ActivityManager.class))
        .addApplicationExitInfo(
            ApplicationExitInfoBuilder.newBuilder()
                .setReason(ApplicationExitInfo.REASON_CRASH_NATIVE)
                .setStatus(11)
                .setTimestamp(1000)
                .setTraceInputStream(tombstone == null ? null : new ByteArrayInputStream(tombstone))
                .build());
  }

  @Test
  @Config(sdk = {35, 36})
  public void aTombstoneGivesTheCrashedThreadsBacktraceAndNothingElse() {
    crashInADriver(tombstone());
    String offer = offerAtNextLaunch();
    assertTrue(
        offer, offer.endsWith("signal 11.\n1a2b3c libGLES_mali.so glDraw\n4400 libhalfstep.so"));
  }

  @Test
  @Config(sdk = {35, 36})
  public void aTombstoneThatIsCutShortStillGivesTheSignal() {
    crashInADriver(Arrays.copyOf(tombstone(), 100));
    assertTrue(offerAtNextLaunch().contains("signal 11.\nIts backtrace could not be read"));
  }

  @Test
  @Config(sdk = {35, 36})
  public void aDriversCrashIsOfferedOnce() throws Exception {
    crashInADriver(null);
    assertTrue(offerAtNextLaunch().contains("signal 11"));
    answer(AlertDialog.BUTTON_NEGATIVE);
    assertEquals("", offerAtNextLaunch());
  }
}
