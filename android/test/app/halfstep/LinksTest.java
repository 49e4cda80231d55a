package app.halfstep;

import static org.junit.Assert.assertEquals;

import android.content.Intent;
import android.net.Uri;
import java.util.List;
import org.junit.Test;
import org.robolectric.Robolectric;

public class LinksTest extends ActivityFixture {
  private static final String CHALLENGE = "N5D0-W9K5-02GW?beat=" + "aZ-_09".repeat(500);

  private static Intent shareOf(String text) {
    return new Intent(Intent.ACTION_SEND).setType("text/plain").putExtra(Intent.EXTRA_TEXT, text);
  }

  private static Intent linkTo(String address) {
    return new Intent(Intent.ACTION_VIEW, Uri.parse(address))
        .addCategory(Intent.CATEGORY_BROWSABLE);
  }

  @Test
  public void aBrowserFindsTheGameForALink() {
    Intent link = linkTo("halfstep://N5D0-W9K5-02GW");
    assertEquals(activity.getComponentName(), link.resolveActivity(activity.getPackageManager()));
  }

  @Test
  public void theSchemeIsLeftOut() {
    for (String address : List.of("halfstep://AB-CD", "halfstep:AB-CD", "HALFSTEP://AB-CD")) {
      activity.onNewIntent(linkTo(address));
      assertEquals(address, List.of("link AB-CD"), Natives.take());
    }
  }

  @Test
  public void aLinkWithNoCodeJustOpensTheGame() {
    for (String address : List.of("halfstep://", "halfstep:", "other://AB-CD", "")) {
      activity.onNewIntent(linkTo(address));
    }
    activity.onNewIntent(new Intent(Intent.ACTION_VIEW));
    assertEquals(List.of(), Natives.take());
  }

  @Test
  public void aLinkThatStartsTheGameIsOpenedOnce() {
    Robolectric.buildActivity(MainActivity.class, linkTo("halfstep://AB-CD")).setup().recreate();
    assertEquals(List.of("link AB-CD"), Natives.take("link"));
  }

  @Test
  public void aChallengeArrivesWhole() {
    for (String rest : List.of(CHALLENGE, CHALLENGE.replace("?", "/%0A?"), "#" + CHALLENGE)) {
      activity.onNewIntent(linkTo("halfstep://" + rest));
      assertEquals(List.of("link " + rest), Natives.take());
    }
  }

  @Test
  public void sharedTextIsLeftWholeForTheGameToSearch() {
    assertEquals(
        activity.getComponentName(), shareOf("").resolveActivity(activity.getPackageManager()));
    String mail = "> https://example.org/play/#" + CHALLENGE.replace("09", "0\n> 9") + ". Bye!";
    activity.onNewIntent(shareOf(mail));
    activity.onNewIntent(shareOf(null));
    assertEquals(List.of("link " + mail, "link "), Natives.take());
  }
}
