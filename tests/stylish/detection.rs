//! Detection, from a table.

use stylish::ColorChoice::{Always, Auto, Never};
use stylish::Environment;
use stylish::ansi::Depth::{Ansi16, Ansi256, NoColor, Rgb};

#[test]
fn the_first_rule_wins() {
    // Variables, besides `TERM=xterm`; the choice; what a terminal gets; what a pipe gets.
    let table = [
        ("", Auto, Some(Ansi16), None),
        ("FORCE_COLOR=3", Never, None, None),
        ("NO_COLOR=1 TERM=dumb", Always, Some(Ansi16), Some(Rgb)),
        ("TERM=xterm-256color", Always, Some(Ansi256), Some(Rgb)),
        ("NO_COLOR=1", Auto, Some(NoColor), None),
        ("NO_COLOR=0", Auto, Some(NoColor), None),
        ("NO_COLOR=1 FORCE_COLOR=3", Auto, Some(NoColor), None),
        ("NO_COLOR=1 TERM=dumb", Auto, None, None),
        ("NO_COLOR= FORCE_COLOR= CLICOLOR_FORCE= CLICOLOR=", Auto, Some(Ansi16), None),
        ("FORCE_COLOR=1", Auto, Some(Ansi16), Some(Ansi16)),
        ("FORCE_COLOR=yes COLORTERM=truecolor", Auto, Some(Rgb), Some(Rgb)),
        ("FORCE_COLOR=2 COLORTERM=truecolor", Auto, Some(Ansi256), Some(Ansi256)),
        ("FORCE_COLOR=3 TERM=dumb", Auto, Some(Rgb), Some(Rgb)),
        ("CLICOLOR_FORCE=1 FORCE_COLOR=0 CLICOLOR=0", Auto, Some(Ansi16), Some(Ansi16)),
        ("ALWAYS_COLOR=3", Auto, Some(Ansi16), Some(Ansi16)),
        ("CLICOLOR_FORCE=0 ALWAYS_COLOR=false", Auto, Some(Ansi16), None),
        ("FORCE_COLOR=0", Auto, None, None),
        ("FORCE_COLOR=false", Auto, None, None),
        ("CLICOLOR=0", Auto, None, None),
        ("CLICOLOR=1 CI=true", Auto, Some(Ansi16), None),
        ("TERM=dumb COLORTERM=truecolor", Auto, None, None),
        ("TERM=screen-256color", Auto, Some(Ansi256), None),
        ("TERM=xterm-direct", Auto, Some(Rgb), None),
        ("COLORTERM=24bit", Auto, Some(Rgb), None),
        ("TERM=vt100 COLORTERM=truecolor", Auto, Some(NoColor), None),
        ("TERM=vt100 FORCE_COLOR=1", Auto, Some(Ansi16), Some(Ansi16)),
        ("TERM=vt100", Always, Some(Ansi16), Some(Rgb)),
    ];
    for (vars, choice, terminal, pipe) in table {
        let pairs =
            ["TERM=xterm"].into_iter().chain(vars.split(' ')).filter_map(|var| var.split_once('='));
        let environment = Environment::from_vars(pairs);
        let detected = [true, false].map(|is_terminal| environment.detect(choice, is_terminal));
        assert_eq!(detected, [terminal, pipe], "{vars} {choice}");
    }
}

#[test]
fn terminals_are_known_by_name() {
    let table = [
        ("xterm-kitty alacritty foot foot-extra xterm-ghostty ghostty wezterm", Some(Rgb), true),
        ("vt100 vt102 vt220 vt100-am xterm-mono ansi-mono linux-m", Some(NoColor), false),
        ("linux linux-16color screen.linux", Some(Ansi16), false),
        ("dumb vt52", None, false),
        ("xterm vte football rxvt-unicode", Some(Ansi16), true),
        ("vte-256color tmux-256color", Some(Ansi256), true),
    ];
    for (names, depth, links) in table {
        for name in names.split(' ') {
            let environment = Environment::from_vars([("TERM", name)]);
            let detected = (environment.detect(Auto, true), environment.allows_links());
            assert_eq!(detected, (depth, links), "{name}");
        }
    }
}

#[test]
fn a_choice_parses_from_a_flag() {
    assert_eq!("ALWAYS".parse(), Ok(Always));
    let error = "yes".parse::<stylish::ColorChoice>().unwrap_err();
    assert_eq!(error.to_string(), "expected `auto`, `always` or `never`");
}
