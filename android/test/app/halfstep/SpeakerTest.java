package app.halfstep;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.robolectric.Shadows.shadowOf;

import java.io.File;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.Test;

public class SpeakerTest extends ActivityFixture {
  private static Speaker playOnce(File folder) {
    Speaker speaker = new Speaker(folder);
    speaker.load(7, new float[] {0, 0.5f, -1, 3}, 44_100);
    speaker.play(7);
    shadowOf(speaker.thread.getLooper()).idle();
    return speaker;
  }

  @Test
  public void aSoundPlaysWhenItHasLoadedAndAtOnceAfterThat() {
    Speaker speaker = playOnce(activity.getCacheDir());
    String path = new File(activity.getCacheDir(), "sound-7.wav").getPath();
    assertEquals(0, shadowOf(speaker.pool).getPathPlaybacks(path).size());
    shadowOf(speaker.pool).notifyPathLoaded(path, true);
    assertEquals(1, shadowOf(speaker.pool).getPathPlaybacks(path).size());
    speaker.play(7);
    shadowOf(speaker.thread.getLooper()).idle();
    assertEquals(2, shadowOf(speaker.pool).getPathPlaybacks(path).size());
  }

  @Test
  public void theFileIsAWavOfTheSamples() throws Exception {
    playOnce(activity.getCacheDir());
    File file = new File(activity.getCacheDir(), "sound-7.wav");
    try (AudioInputStream wav = AudioSystem.getAudioInputStream(file)) {
      assertEquals(new AudioFormat(44_100, 16, 1, true, false) + "", wav.getFormat() + "");
      assertArrayEquals(new byte[] {0, 0, 0, 0x40, 1, -0x80, -1, 0x7f}, wav.readAllBytes());
    }
  }

  @Test
  public void aCacheThatCannotBeWrittenMeansSilence() {
    assertNull(playOnce(new File(activity.getCacheDir(), "missing")).pool);
  }
}
