use std::fmt::{Result, Write};

use stylish::backend::Encoder;
use stylish::{Effects, Style};

#[derive(Default)]
pub(crate) struct Markdown {
    /// The URL of the open link, which Markdown puts after its text.
    url: Option<String>,
}

impl Encoder for Markdown {
    /// Tags work anywhere. Stars do not: `**error: **x` is not bold in Markdown.
    fn change_style(&mut self, out: &mut impl Write, from: Style, to: Style) -> Result {
        let tags = |style: Style| match (
            style.intensity.is_bold(),
            style.effects.contains(Effects::ITALIC),
        ) {
            (false, false) => ("", ""),
            (true, false) => ("<b>", "</b>"),
            (false, true) => ("<i>", "</i>"),
            (true, true) => ("<b><i>", "</i></b>"),
        };
        if tags(from) == tags(to) { Ok(()) } else { write!(out, "{}{}", tags(from).1, tags(to).0) }
    }

    fn change_link(&mut self, out: &mut impl Write, url: Option<&str>) -> Result {
        if let Some(ended) = std::mem::replace(&mut self.url, url.map(String::from)) {
            write!(out, "](<{}>)", ended.replace(['<', '>', '\\', '\n', '\r'], ""))?;
        }
        out.write_str(if url.is_some() { "[" } else { "" })
    }

    fn link_ends_style(&self, _: Option<&str>) -> bool {
        true
    }

    fn verbatim_len(&self, text: &[u8]) -> usize {
        text.iter().position(|byte| br"\*_`[]<>&#!".contains(byte)).unwrap_or(text.len())
    }

    fn escape(&mut self, out: &mut impl Write, c: char) -> Result {
        write!(out, "\\{c}")
    }
}
