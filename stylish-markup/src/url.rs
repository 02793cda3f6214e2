//! How a URL is spelled among attributes. What would end it there becomes `\xNN`, since
//! percent-encoding would make it another URL.

use alloc::string::String;
use core::fmt::{Result, Write};

pub(crate) fn write(out: &mut impl Write, url: &str) -> Result {
    url.chars().try_for_each(|c| match c {
        '\0'..=' ' | '\x7f' | ',' | ')' | '}' | '\\' => write!(out, "\\x{:02x}", u32::from(c)),
        _ => out.write_char(c),
    })
}

/// `None` if a backslash does not start `\x00` to `\x7f`.
pub(crate) fn read(spelled: &str) -> Option<String> {
    let mut pieces = spelled.split('\\');
    let mut url = String::from(pieces.next()?);
    for piece in pieces {
        let (digits, rest) = piece.strip_prefix('x')?.split_at_checked(2)?;
        let code = u8::from_str_radix(digits, 16).ok();
        url.push(code.filter(|code| code.is_ascii() && !digits.starts_with('+'))?.into());
        url += rest;
    }
    Some(url)
}
