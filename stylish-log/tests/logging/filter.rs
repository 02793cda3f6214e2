//! The grammar of filters, beside tracing-subscriber's.

use stylish_log::{Filter, Level};
use tracing_subscriber::filter::Targets;

fn filter(text: &str) -> Filter {
    text.parse().unwrap()
}

#[test]
fn directives_mean_what_they_mean_to_tracing() {
    let levels = [
        (Level::Error, tracing::Level::ERROR),
        (Level::Warn, tracing::Level::WARN),
        (Level::Info, tracing::Level::INFO),
        (Level::Debug, tracing::Level::DEBUG),
        (Level::Trace, tracing::Level::TRACE),
    ];
    for text in ["0", "1", "3", "5", "OFF", "Warn", "app", "2,app=4,app::db=0", "app=1,app=trace"] {
        let theirs: Targets = text.parse().unwrap();
        for target in ["app", "app::db", "web"] {
            for (level, their_level) in levels {
                let expected = theirs.would_enable(target, &their_level);
                assert_eq!(filter(text).allows(level, target), expected, "{text} {target} {level}");
            }
        }
    }
}

#[test]
fn a_package_s_name_and_blanks_will_do() {
    for target in ["my_app::db", "my-app"] {
        assert!(filter("my-app=debug").allows(Level::Debug, target));
    }
    assert!(!filter("my-app=debug").allows(Level::Error, "web"));
    assert!(filter(" warn , app = debug ").allows(Level::Debug, "app"));
}

#[test]
fn what_would_match_nothing_is_an_error_that_quotes_the_directive() {
    for directive in
        ["app[req{a=1,b=/x}]=debug", "[req]", "9", "app=6", "\"info\"", "*=info", "a=b=c"]
    {
        let error = format!("warn,{directive},db").parse::<Filter>().unwrap_err().to_string();
        assert!(error.contains(&format!("'{directive}'")), "{error}");
    }
}
