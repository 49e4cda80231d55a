//! Samples as a WAV file, which is what the system's player takes.

/// A mono, 16-bit file of `samples` from −1 to 1, at `rate` samples a second.
pub fn encode(samples: &[f32], rate: u32) -> Vec<u8> {
    const PCM: u16 = 1;
    const CHANNELS: u16 = 1;
    const SAMPLE_BYTES: u16 = 2;

    let format = [
        &PCM.to_le_bytes()[..],
        &CHANNELS.to_le_bytes(),
        &rate.to_le_bytes(),
        &(rate * u32::from(SAMPLE_BYTES)).to_le_bytes(),
        &SAMPLE_BYTES.to_le_bytes(),
        &(SAMPLE_BYTES * 8).to_le_bytes(),
    ];
    let level = |sample: &f32| (sample * f32::from(i16::MAX)).round() as i16;
    let data: Vec<u8> = samples.iter().map(level).flat_map(i16::to_le_bytes).collect();
    let wave = [b"WAVE".to_vec(), chunk(b"fmt ", &format.concat()), chunk(b"data", &data)];
    chunk(b"RIFF", &wave.concat())
}

fn chunk(name: &[u8; 4], body: &[u8]) -> Vec<u8> {
    [name, &(body.len() as u32).to_le_bytes(), body].concat()
}
