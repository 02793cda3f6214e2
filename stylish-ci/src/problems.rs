//! What can be wrong with a log.

use std::{fmt, io};

/// Something wrong with a log that did not stop the reading.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// Part of the file is damaged or missing. All that could be read was written.
    #[non_exhaustive]
    Damaged {
        /// The line, counted from 1 in the unpacked file.
        line: u64,
        /// What is wrong there.
        damage: Damage,
    },
    /// There are more damaged places than the 20 that got a warning each.
    #[non_exhaustive]
    MoreDamage {
        /// How many more.
        count: u64,
    },
    /// Some bytes are not valid in the log's encoding, and became U+FFFD.
    #[non_exhaustive]
    InvalidText {
        /// The name of the encoding.
        encoding: &'static str,
    },
    /// The log has carriage returns but no line feed, so its lines overwrote each other.
    OnlyReturns,
    /// Something is wrong with the terminal output inside the log.
    Replay(stylish_replay::Warning),
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Damaged { line, damage } => write!(f, "line {line}: {damage}"),
            Self::MoreDamage { count: 1 } => f.write_str("1 more place is damaged"),
            Self::MoreDamage { count } => write!(f, "{count} more places are damaged"),
            Self::InvalidText { encoding } => write!(f, "invalid {encoding} is shown as U+FFFD"),
            Self::OnlyReturns => {
                f.write_str("its only line end is CR, so each line overwrites the one before")
            }
            Self::Replay(warning) => warning.fmt(f),
        }
    }
}

/// The ways in which a file can be damaged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Damage {
    /// The gzip data ends too soon.
    GzipCut,
    /// The gzip data cannot be unpacked any further, or its checksum is wrong.
    GzipInvalid,
    /// Something else follows the gzip data.
    GzipTrailer,
    /// The JSON ends in the middle of a record.
    JsonCut,
    /// A file that was named an asciicast has no header.
    CastHeader,
    /// Part of an asciicast is no event.
    CastEvent,
    /// A line is no record of Docker's.
    DockerRecord,
    /// A line is no CRI record.
    CriRecord,
    /// Docker's stream ends in the middle of a frame.
    FrameCut,
    /// Part of Docker's stream is in no frame.
    FrameHeader,
    /// An asciicast has events but has lost its start.
    CastStart,
}

impl fmt::Display for Damage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::GzipCut => "the gzip data is cut short here",
            Self::GzipInvalid => "the gzip data is damaged, here or earlier",
            Self::GzipTrailer => "what follows the gzip data is not gzip, and is skipped",
            Self::JsonCut => "the JSON is cut short here",
            Self::CastHeader => "this is no asciicast header, so the file is shown as it is",
            Self::CastEvent => "this is no valid asciicast event; what cannot be read is skipped",
            Self::DockerRecord => "this is no valid record of Docker's JSON log",
            Self::CriRecord => "this is no CRI log record, and is shown as it is",
            Self::CastStart => {
                "the asciicast has lost its header, so its size and times are unsure"
            }
            Self::FrameCut => "Docker's stream is cut short here",
            Self::FrameHeader => {
                "this is in no valid frame of Docker's stream, and is shown as it is"
            }
        })
    }
}

/// Why a file cannot be read, and what to do about it.
///
/// A [`Reader`](crate::Reader) returns it inside an [`std::io::Error`], before it has written
/// anything. The exception is a log with more secrets than can be masked, which is refused where it
/// passes the limit.
///
/// ```
/// use std::io::Write;
/// use stylish_ci::{Options, Reader, Refusal};
///
/// let mut reader = Reader::new(stylish::io::plain(Vec::new()), Options::new());
/// reader.write_all(b"BZh11AY&SY")?;
/// let error = reader.finish().unwrap_err();
/// assert!(error.get_ref().is_some_and(|cause| cause.is::<Refusal>()));
/// assert!(error.to_string().contains("`bzip2 -dc`"));
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal(pub(crate) &'static str);

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl std::error::Error for Refusal {}

impl Refusal {
    pub(crate) fn into_error(self) -> io::Error {
        io::Error::new(io::ErrorKind::InvalidData, self)
    }
}

/// How many damaged places get a warning each.
const MAX_DAMAGED: u64 = 20;

/// The warnings that have not been taken yet.
#[derive(Debug, Default)]
pub(crate) struct Warnings {
    pub(crate) new: Vec<Warning>,
    damaged: u64,
}

impl Warnings {
    pub(crate) fn damaged(&mut self, line: u64, damage: Damage) {
        self.damaged += 1;
        if self.damaged <= MAX_DAMAGED {
            self.new.push(Warning::Damaged { line, damage });
        }
    }

    pub(crate) fn finish(mut self) -> Vec<Warning> {
        if self.damaged > MAX_DAMAGED {
            self.new.push(Warning::MoreDamage { count: self.damaged - MAX_DAMAGED });
        }
        self.new
    }
}
