//! Any split of any input gives the same output.

use crate::samples::ALL;
use crate::support::{ANNOTATE, KEEP, TIDY, gzip, timed};

#[test]
fn samples_and_damaged_samples() {
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..40 {
        for (_, log) in ALL {
            let mut log = log.as_bytes().to_vec();
            for _ in 0..round % 8 {
                let (at, from) = (random.usize(..log.len()), random.usize(..log.len()));
                log[at] = log[from];
            }
            if round % 3 == 2 {
                log = gzip(log);
                let at = random.usize(log.len() * 3 / 4..log.len());
                log[at] ^= random.u8(..2);
            }
            let options = random.choice([KEEP, TIDY, ANNOTATE]).unwrap().replay(random.bool());
            let whole = timed([&*log], options);
            for size in [1, random.usize(2..40)] {
                assert_eq!(timed(log.chunks(size), options), whole, "{}", log.escape_ascii());
            }
        }
    }
}
