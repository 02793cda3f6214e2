/// One number of a control sequence.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Param {
    /// An empty parameter is 0.
    pub(crate) value: u16,
    /// Whether a colon ties it to the number before it.
    pub(crate) is_sub: bool,
}

impl From<u8> for Param {
    #[inline]
    fn from(value: u8) -> Self {
        Self { value: value.into(), is_sub: false }
    }
}

/// Walks over the numbers of a control sequence. As an iterator it skips sub-parameters.
#[derive(Clone, Debug)]
pub(crate) struct Params<'a, P = Param>(&'a [P]);

impl<'a, P: Copy + Into<Param>> Params<'a, P> {
    #[inline]
    pub(crate) fn new(params: &'a [P]) -> Self {
        Self(params)
    }

    /// Whether at least `count` sub-parameters come next.
    #[inline]
    pub(super) fn has_subs(&self, count: usize) -> bool {
        self.0.get(..count).is_some_and(|next| next.iter().all(|&param| param.into().is_sub))
    }

    /// The next number, if it is a sub-parameter.
    pub(super) fn next_sub(&mut self) -> Option<u16> {
        if (*self.0.first()?).into().is_sub { self.next_any() } else { None }
    }

    /// The next number, after either separator.
    pub(super) fn next_any(&mut self) -> Option<u16> {
        self.0.split_off_first().map(|&param| param.into().value)
    }
}

impl<P: Copy + Into<Param>> Iterator for Params<'_, P> {
    type Item = u16;

    #[inline]
    fn next(&mut self) -> Option<u16> {
        loop {
            let param: Param = (*self.0.split_off_first()?).into();
            if !param.is_sub {
                return Some(param.value);
            }
        }
    }
}
