use stylish_core::__private::{Needs, Packed};
use stylish_style::Depth;

pub(super) trait DepthExt {
    fn reduce_packed(self, style: Packed) -> Packed;
    fn lacking(self) -> Needs;
}

impl DepthExt for Depth {
    #[inline]
    fn reduce_packed(self, style: Packed) -> Packed {
        let too_deep = Needs::colors_of(style).any_of(self.lacking());
        if too_deep { Packed::of(&self.reduce(style.unpack())) } else { style }
    }

    /// What a prepared escape must not need, at this depth.
    #[inline(always)]
    fn lacking(self) -> Needs {
        Needs::ENCODING.with(match self {
            Self::NoColor => {
                Needs::RGB_COLORS.with(Needs::INDEXED_COLORS).with(Needs::NAMED_COLORS)
            }
            Self::Ansi16 => Needs::RGB_COLORS.with(Needs::INDEXED_COLORS),
            Self::Ansi256 => Needs::RGB_COLORS,
            _ => Needs::NONE,
        })
    }
}
