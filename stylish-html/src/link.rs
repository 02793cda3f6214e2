//! Which URLs become links, and how they are written.

use core::fmt::Result;

use stylish_core::__private::Output;

use crate::escape::{entity, ordinary_mask, verbatim_char_len};

pub(crate) const END: &str = "</a>";

/// Browsers skip blanks and controls in and before a scheme, so only an exact start passes.
#[inline]
pub(crate) fn is_allowed(url: &str, file_links: bool) -> bool {
    let has_scheme = |scheme: &str| {
        url.get(..scheme.len()).is_some_and(|start| start.eq_ignore_ascii_case(scheme))
    };
    ["https:", "http:", "mailto:"].into_iter().any(has_scheme) || file_links && has_scheme("file:")
}

/// Writes the opening tag, with controls in `url` percent-encoded.
pub(crate) fn write_start(out: &mut impl Output, url: &str) -> Result {
    out.markup("<a href=\"")?;
    let is_ordinary = url.bytes().fold(u8::MAX, |all, byte| all & ordinary_mask(byte)) != 0;
    if is_ordinary { out.markup(url) } else { write_escaped(out, url) }?;
    out.markup("\">")
}

fn write_escaped(out: &mut impl Output, url: &str) -> Result {
    const HEX: &[u8; 16] = b"0123456789ABCDEF";
    let mut written = 0;
    for (at, c) in url.char_indices() {
        let bytes = &url.as_bytes()[at..at + c.len_utf8()];
        if verbatim_char_len(bytes) > 0 && !c.is_ascii_control() {
            continue;
        }
        out.markup(&url[written..at])?;
        written = at + bytes.len();
        match entity(bytes[0]) {
            Some(entity) => out.markup(entity)?,
            None => bytes
                .iter()
                .map(|&byte| usize::from(byte))
                .try_for_each(|byte| out.ascii_markup(&[b'%', HEX[byte >> 4], HEX[byte & 15]]))?,
        }
    }
    out.markup(&url[written..])
}
