use core::fmt::{Error, Result};

use super::{Encoded, Encoder, Output, Swatch};
use crate::fmt::Arguments;
use crate::style::Packed;
use crate::template::{Next, Progress};

/// The encoder that drops styles and links.
#[derive(Clone, Copy, Debug, Default)]
pub struct Unstyled;

impl Encoder for Unstyled {
    #[inline]
    fn write(&mut self, out: &mut impl Output, text: &str, _: Packed) -> Result {
        out.text(text)
    }

    #[inline]
    fn set_link(&mut self, _: &mut impl Output, _: Option<&str>) -> Result {
        Ok(())
    }

    #[inline]
    fn close(&mut self, _: &mut impl Output) -> Result {
        Ok(())
    }

    #[inline]
    fn is_closed(&self) -> bool {
        true
    }

    #[inline(never)]
    fn write_prepared(
        Encoded { output: out, .. }: &mut Encoded<Self, impl Output>,
        args: &Arguments<'_>,
        _: Next,
    ) -> core::result::Result<Progress, Error> {
        let mut digits = itoa::Buffer::new();
        for (done, (field, value)) in args.__template.fields.iter().zip(args.__values).enumerate() {
            match value.text(&mut digits) {
                Some(text) if !text.is_empty() && field.detail.is_none() => {
                    write_literal(out, field.before)?;
                    out.text(text)?;
                }
                _ => return Ok(Progress::Fields(done)),
            }
        }
        write_literal(out, args.__template.tail)?;
        Ok(Progress::Finished)
    }

    #[inline(always)]
    fn write_bare(&mut self, out: &mut impl Output, text: &str) -> Result {
        out.text(text)
    }

    #[inline(always)]
    fn write_swatch(&mut self, out: &mut impl Output, text: &str, _: Swatch) -> Result {
        out.text(text)
    }
}

#[inline(always)]
fn write_literal(out: &mut impl Output, literal: &str) -> Result {
    crate::__write_by_length!(out.text(literal), [1, 2, 4])
}
