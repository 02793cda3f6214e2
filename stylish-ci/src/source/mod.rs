//! From the bytes of a file to UTF-8: gzip, then the encoding.

mod charset;
mod gzip;
mod sniff;

pub use charset::{Encoding, ParseEncodingError};

use self::charset::Charset;
use self::gzip::Gunzip;
use crate::problems::{Refusal, Warning};

const EMPTY_GZIP: Refusal = Refusal("its gzip data is damaged or cut short before line 1");

pub(crate) struct Source {
    packing: Packing,
    charset: Charset,
}

enum Packing {
    /// The first bytes, while they could be the start of gzip.
    Unknown(Vec<u8>),
    Gzip(Box<Gunzip>),
    None,
}

impl Source {
    pub(crate) fn new(encoding: Option<Encoding>) -> Self {
        Self { packing: Packing::Unknown(Vec::new()), charset: Charset::new(encoding) }
    }

    pub(crate) fn write(
        &mut self,
        bytes: &[u8],
        sink: &mut dyn FnMut(&[u8]),
    ) -> Result<(), Refusal> {
        match &mut self.packing {
            Packing::None => self.charset.write(bytes, sink),
            Packing::Gzip(gzip) => gzip.write(bytes, |bytes| self.charset.write(bytes, sink)),
            Packing::Unknown(start) => {
                start.extend_from_slice(bytes);
                if start.len() < gzip::MAGIC.len() && gzip::MAGIC.starts_with(start) {
                    return Ok(());
                }
                let start = std::mem::take(start);
                let is_gzip = start.starts_with(gzip::MAGIC);
                self.packing =
                    if is_gzip { Packing::Gzip(Gunzip::new().into()) } else { Packing::None };
                self.write(&start, sink)
            }
        }
    }

    /// Stops waiting for more of the first bytes, if those at hand leave no real doubt.
    pub(crate) fn release(&mut self, sink: &mut dyn FnMut(&[u8])) -> Result<(), Refusal> {
        self.charset.release(sink)
    }

    pub(crate) fn finish(&mut self, sink: &mut dyn FnMut(&[u8])) -> Result<(), Refusal> {
        match &self.packing {
            Packing::Unknown(start) => self.charset.write(start, sink)?,
            Packing::Gzip(gzip) if gzip.is_unreadable() => return Err(EMPTY_GZIP),
            Packing::Gzip(_) | Packing::None => {}
        }
        self.charset.finish(sink)
    }

    /// What is wrong with the packing, now that the input has ended.
    pub(crate) fn damage(&self) -> Option<Warning> {
        match &self.packing {
            Packing::Gzip(gzip) => gzip.damage(),
            Packing::Unknown(_) | Packing::None => None,
        }
    }

    pub(crate) fn take_warning(&mut self) -> Option<Warning> {
        self.charset.take_warning()
    }

    pub(crate) fn has_only_returns(&self) -> bool {
        self.charset.has_only_returns()
    }
}
