use core::fmt::{Result, Write};

use stylish_core::Style;
use stylish_core::backend::Encoder;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct PlainEncoder;

impl Encoder for PlainEncoder {
    const IGNORES_STYLE: bool = true;

    fn change_style(&mut self, _: &mut impl Write, _: Style, _: Style) -> Result {
        Ok(())
    }
}
