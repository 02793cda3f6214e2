use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::vec::Vec;

use stylish_core::{String, Style, StyleDiff, Write};
use stylish_style::region::{MAX_DEPTH, Tag, read_tag};

use crate::error::{ParseError, Problem};
use crate::url;

/// Each stretch of a styled string has a copy of its URL. This is how much those may add to it.
const MAX_REPEATED_URLS: usize = 16 << 20;

/// An open region.
#[derive(Clone, Default)]
struct Region<'a> {
    tag: &'a str,
    style: Style,
    url: Option<Rc<str>>,
}

/// Reads markup as text with its styles and links.
///
/// Regions nest and layer as in a format string, and `link=URL` makes a link.
///
/// ```
/// let text = stylish::markup::parse("{(fg=green)}passed {(bold)}all{/}{/} {{3}}")?;
/// assert_eq!(text, stylish::format!("{(fg=green)}passed {(bold)}all{/}{/} {{3}}"));
/// # Ok::<(), stylish::markup::ParseError>(())
/// ```
///
/// # Errors
///
/// If a brace, a tag or an attribute is wrong, or regions nest more than 32 deep. The error gives
/// the place.
pub fn parse(markup: &str) -> Result<String, ParseError> {
    let error = |(problem, piece)| ParseError::new(problem, markup, piece);
    let (mut parsed, mut rest) = (String::new(), markup);
    let (mut region, mut outer) = (Region::default(), Vec::new());
    let mut room_for_urls = markup.len().saturating_add(MAX_REPEATED_URLS);
    while !rest.is_empty() {
        let (tag, source) = match rest.find(['{', '}']).unwrap_or(rest.len()) {
            0 => read_tag(rest),
            len => (Ok(Tag::Text(&rest[..len])), &rest[..len]),
        };
        rest = &rest[source.len()..];
        match tag.map_err(|bad| error((Problem::BadTag(bad), source)))? {
            Tag::Text(text) => {
                let url = region.url.as_deref();
                room_for_urls = (room_for_urls.checked_sub(url.map_or(0, str::len)))
                    .ok_or_else(|| error((Problem::RepeatedUrls, source)))?;
                // Writing to a string cannot fail.
                let _ = parsed.set_link(url).and_then(|()| parsed.write_str(text, region.style));
            }
            Tag::Open(_) if outer.len() == MAX_DEPTH => {
                return Err(error((Problem::TooDeep, source)));
            }
            Tag::Open(list) => {
                outer.push(region.clone());
                region.tag = source;
                region.apply(list).map_err(error)?;
            }
            Tag::Close => {
                region = outer.pop().ok_or_else(|| error((Problem::StrayClose, source)))?;
            }
            Tag::Other => return Err(error((Problem::Placeholder, source))),
        }
    }
    let _ = parsed.close_style();
    if outer.is_empty() { Ok(parsed) } else { Err(error((Problem::OpenRegion, region.tag))) }
}

impl Region<'_> {
    /// Layers the attributes in `list` over this region, or returns the one that is wrong.
    fn apply<'a>(&mut self, list: &'a str) -> Result<(), (Problem, &'a str)> {
        for item in list.trim_ascii().split_inclusive(',').map(str::trim_ascii) {
            let attribute = item.trim_end_matches(',').trim_ascii_end();
            match attribute.split_once('=') {
                Some((key, spelled)) if key.trim_end() == "link" => {
                    let url = url::read(spelled.trim_ascii()).ok_or((Problem::BadUrl, item))?;
                    self.url = Some(url.into());
                }
                _ if attribute.ends_with('$') => return Err((Problem::Argument, item)),
                _ => match item.parse::<StyleDiff>() {
                    Ok(diff) => self.style = diff.over(self.style),
                    Err(cause) => return Err((Problem::BadStyle(Box::new(cause)), item)),
                },
            }
        }
        Ok(())
    }
}
