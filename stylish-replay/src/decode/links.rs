//! Hyperlinks (OSC 8). Text refers to them by number, so that a pen stays small and `Copy`.

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use core::num::NonZeroU32;

/// Once newer links weigh this much, text that has not been written yet loses an older one.
const MAX_WEIGHT: usize = 1 << 20;
/// What a link costs besides its URL.
const OVERHEAD: usize = 48;

/// Schemes whose URLs carry a program or a document instead of pointing at one.
const UNSAFE_SCHEMES: [&str; 3] = ["javascript", "vbscript", "data"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LinkId(NonZeroU32);

/// The most recent URLs.
///
/// A link first expires and is only later removed. What expires depends on the input alone;
/// removal waits until the text that was queued with the link has been written.
#[derive(Debug, Default)]
pub(super) struct Links {
    urls: VecDeque<Box<str>>,
    first_id: u32,
    expired: usize,
    weight: usize,
}

impl Links {
    /// Reads `params;URL`. `None` ends the current link, as an empty or unsafe URL does.
    #[inline]
    pub(super) fn open(&mut self, command: &str) -> Option<LinkId> {
        let (_params, url) = command.split_once(';')?;
        if url.is_empty() || has_unsafe_scheme(url) {
            return None;
        }
        // The numbers wrap around, and zero is not one of them.
        loop {
            let id = self.first_id.wrapping_add(self.urls.len() as u32);
            self.push(url);
            if let Some(id) = NonZeroU32::new(id) {
                return Some(LinkId(id));
            }
        }
    }

    #[inline]
    fn push(&mut self, url: &str) {
        self.urls.push_back(url.into());
        self.weight += url.len() + OVERHEAD;
        while self.weight > MAX_WEIGHT {
            self.weight -= self.urls[self.expired].len() + OVERHEAD;
            self.expired += 1;
        }
    }

    #[inline]
    fn index(&self, id: LinkId) -> usize {
        id.0.get().wrapping_sub(self.first_id) as usize
    }

    #[inline]
    pub(super) fn is_current(&self, id: LinkId) -> bool {
        (self.expired..self.urls.len()).contains(&self.index(id))
    }

    #[inline]
    pub(super) fn url(&self, id: LinkId) -> Option<&str> {
        self.urls.get(self.index(id)).map(|url| &**url)
    }

    #[inline]
    pub(super) fn remove_expired(&mut self) {
        self.urls.drain(..self.expired);
        self.first_id = self.first_id.wrapping_add(self.expired as u32);
        self.expired = 0;
    }
}

#[inline]
fn has_unsafe_scheme(url: &str) -> bool {
    // Browsers skip blanks before a scheme, and tabs inside it.
    let Some((scheme, _)) = url.trim_start().split_once(':') else { return false };
    let letters =
        scheme.bytes().filter(|&byte| byte != b'\t').map(|byte| byte.to_ascii_lowercase());
    UNSAFE_SCHEMES.iter().any(|name| letters.clone().eq(name.bytes()))
}
