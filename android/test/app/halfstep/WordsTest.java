package app.halfstep;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.app.LocaleConfig;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowAlertDialog;
import org.robolectric.util.ReflectionHelpers;

@Config(sdk = {26, 35, 36})
public class WordsTest extends ActivityFixture {
  private static final String[] TAGS = new File("assets/languages").list();

  private static String message(String tag, String id) throws Exception {
    String catalogue = Files.readString(Path.of("assets/languages", tag, "android.ftl"));
    Matcher found = Pattern.compile("\n" + id + " *=(.*(\n .*)*)").matcher(catalogue);
    assertTrue(tag + " lacks " + id, found.find());
    return found.group(1).replaceAll("\n +", " ").strip();
  }

  private static String dialogTitle() {
    return shadowOf(ShadowAlertDialog.getLatestAlertDialog()).getTitle().toString();
  }

  private void assertPacked(String name) throws Exception {
    assertArrayEquals(name, Files.readAllBytes(Path.of("assets", name)), host.readAsset(name));
  }

  @Test
  public void dialogsSpeakTheGamesLanguageEvenAtTheNextLaunch() throws Exception {
    for (String tag : TAGS) {
      host.crashLog.forget();
      launch();
      host.recordCrash("panicked");
      host.matchLanguage(tag);
      host.shareFile("win.gif", new byte[1]);
      settle();
      assertEquals(message(tag, "android-dialog-film"), dialogTitle());
      launch();
      assertEquals(message(tag, "android-dialog-crashed"), dialogTitle());
    }
  }

  @Test
  @Config(sdk = {35, 36})
  public void androidOffersEachLanguageForThisAppAlone() {
    // Robolectric does not read this from the manifest, so scripts/test-package looks there.
    ReflectionHelpers.setField(activity.getApplicationInfo(), "localeConfigRes", R.xml.languages);
    String offered = new LocaleConfig(activity).getSupportedLocales().toLanguageTags();
    assertEquals(Set.of(TAGS), Set.of(offered.split(",")));
  }

  @Test
  public void everyTranslationAndItsFontCanBeRead() throws Exception {
    for (String tag : TAGS) {
      for (String part : tag.equals("en") ? new String[0] : "game levels android".split(" ")) {
        assertPacked("languages/" + tag + "/" + part + ".ftl");
      }
    }
    for (String font : new File("assets/fonts").list((folder, name) -> name.startsWith("Noto"))) {
      assertPacked("fonts/" + font);
    }
  }

  @Test
  public void anAssetIsReadWholeAndAMissingOneIsNull() throws Exception {
    byte[] notices = Files.readAllBytes(Path.of("assets/notices.txt"));
    assertArrayEquals(notices, host.readAsset("licenses/notices.txt"));
    assertNull(host.readAsset("languages/tlh/game.ftl"));
  }
}
