//! Reads a stream that may stall, such as a pipe, and keeps time while it does.

use std::io::{self, ErrorKind, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

/// The pace that `Replay::tick` asks for.
const TICK: Duration = Duration::from_millis(200);
/// Large enough for the replay to pass most lines of a log with no escapes straight through.
const CHUNK: usize = 256 << 10;

pub(crate) enum Event<'a> {
    Data(&'a [u8]),
    /// There is nothing to read for now, and a tick's time has passed since the last one.
    Tick,
    End,
}

pub(crate) struct Feed {
    source: Source,
    buffer: Vec<u8>,
}

enum Source {
    Direct(Box<dyn Read>),
    Live { chunks: Receiver<io::Result<Vec<u8>>>, next_tick: Instant },
}

impl Feed {
    /// A feed without ticks.
    pub(crate) fn direct(reader: impl Read + 'static) -> Self {
        Self { source: Source::Direct(Box::new(reader)), buffer: vec![0; CHUNK] }
    }

    pub(crate) fn live(mut reader: impl Read + Send + 'static) -> io::Result<Self> {
        let (sender, chunks) = mpsc::sync_channel(2);
        thread::Builder::new().spawn(move || {
            let mut buffer = vec![0; CHUNK];
            while let Some(chunk) = read(&mut reader, &mut buffer).transpose() {
                let failed = chunk.is_err();
                if sender.send(chunk.map(<[u8]>::to_vec)).is_err() || failed {
                    break;
                }
            }
        })?;
        let source = Source::Live { chunks, next_tick: Instant::now() + TICK };
        Ok(Self { source, buffer: Vec::new() })
    }

    pub(crate) fn next(&mut self) -> io::Result<Event<'_>> {
        match &mut self.source {
            Source::Direct(reader) => {
                Ok(read(reader, &mut self.buffer)?.map_or(Event::End, Event::Data))
            }
            Source::Live { chunks, next_tick } => {
                match chunks.recv_timeout(next_tick.saturating_duration_since(Instant::now())) {
                    Ok(chunk) => {
                        self.buffer = chunk?;
                        Ok(Event::Data(&self.buffer))
                    }
                    Err(RecvTimeoutError::Timeout) => {
                        *next_tick = Instant::now() + TICK;
                        Ok(Event::Tick)
                    }
                    Err(RecvTimeoutError::Disconnected) => Ok(Event::End),
                }
            }
        }
    }
}

/// The next bytes of `reader`, or `None` at its end.
pub(crate) fn read<'a>(
    reader: &mut impl Read,
    buffer: &'a mut [u8],
) -> io::Result<Option<&'a [u8]>> {
    loop {
        match reader.read(buffer) {
            Ok(0) => return Ok(None),
            Ok(len) => return Ok(Some(&buffer[..len])),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
}
