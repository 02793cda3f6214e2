use core::fmt::{Result, Write};

use stylish_core::Style;
use stylish_core::backend::Encoder;

use crate::url;

/// Each style is one region, and a link is a region around those.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct MarkupEncoder {
    is_linked: bool,
}

impl MarkupEncoder {
    pub(crate) const fn new() -> Self {
        Self { is_linked: false }
    }
}

impl Encoder for MarkupEncoder {
    fn change_style(&mut self, out: &mut impl Write, from: Style, to: Style) -> Result {
        if !from.is_plain() {
            out.write_str("{/}")?;
        }
        if to.is_plain() { Ok(()) } else { write!(out, "{{({to})}}") }
    }

    fn change_link(&mut self, out: &mut impl Write, url: Option<&str>) -> Result {
        if core::mem::replace(&mut self.is_linked, url.is_some()) {
            out.write_str("{/}")?;
        }
        let Some(url) = url else { return Ok(()) };
        out.write_str("{(link=")?;
        url::write(out, url)?;
        out.write_str(")}")
    }

    fn link_ends_style(&self, _: Option<&str>) -> bool {
        true
    }

    fn verbatim_len(&self, text: &[u8]) -> usize {
        text.iter().position(|byte| matches!(byte, b'{' | b'}')).unwrap_or(text.len())
    }

    fn escape(&mut self, out: &mut impl Write, brace: char) -> Result {
        out.write_str(if brace == '{' { "{{" } else { "}}" })
    }
}
