//! Reads the words and numbers of a placeholder.

use super::syntax::{Path, Reference};

/// The text that is still to be read.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a>(pub(super) &'a str);

impl<'a> Cursor<'a> {
    pub(super) fn eat(&mut self, expected: char) -> bool {
        self.0.strip_prefix(expected).map(|rest| self.0 = rest).is_some()
    }

    pub(super) fn skip_spaces(&mut self) {
        self.0 = self.0.trim_start();
    }

    /// A number, a name, or nothing.
    pub(super) fn reference(&mut self) -> Result<Reference<'a>, String> {
        if let Some(index) = self.number()? {
            return Ok(Reference::Index(index.into()));
        }
        match self.word() {
            "" => Ok(Reference::Next),
            "_" => Err("`_` cannot name an argument".into()),
            "r" if self.0.starts_with('#') => Err("a keyword needs no `r#`".into()),
            name => Ok(Reference::Name(name)),
        }
    }

    /// A reference, which may have modules before it and fields after it. `None` if it is no path.
    pub(super) fn path(&mut self) -> Result<Option<Path<'a>>, String> {
        let start = self.0;
        let mut root = self.reference()?;
        while let Some(rest) = self.0.strip_prefix("::") {
            self.0 = rest;
            if matches!(root, Reference::Index(_)) || self.word().is_empty() {
                return Ok(None);
            }
            root = Reference::Name(&start[..start.len() - self.0.len()]);
        }
        let fields = self.0;
        while self.eat('.') {
            if self.reference()? == Reference::Next {
                return Ok(None);
            }
        }
        let fields = &fields[..fields.len() - self.0.len()];
        Ok((root != Reference::Next).then_some(Path { root, fields }))
    }

    pub(super) fn number(&mut self) -> Result<Option<u16>, String> {
        match self.take_while(|c| c.is_ascii_digit()) {
            "" => Ok(None),
            digits => {
                digits.parse().map(Some).map_err(|_| format!("`{digits}` is over {}", u16::MAX))
            }
        }
    }

    /// An identifier, or nothing. The compiler has the last word on those that are not ASCII.
    pub(super) fn word(&mut self) -> &'a str {
        if self.0.starts_with(|c: char| c != '_' && !c.is_alphabetic()) {
            return "";
        }
        self.take_while(|c| c == '_' || c.is_alphanumeric() || !(c.is_ascii() || c.is_whitespace()))
    }

    pub(super) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.0) = self.0.split_at(self.0.find(|c| !wanted(c)).unwrap_or(self.0.len()));
        taken
    }
}
