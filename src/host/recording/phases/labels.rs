//! What a file's names and fields say about which channels are the phases of one bus.

use crate::host::recording::Channel;
use crate::host::recording::channel::words;

/// How the voltages between phases are marked, in lower case and without punctuation.
const LINE_MARKS: [[&str; 3]; 10] = [
    ["ab", "bc", "ca"],
    ["ba", "cb", "ac"],
    ["l1l2", "l2l3", "l3l1"],
    ["12", "23", "31"],
    ["21", "32", "13"],
    ["rs", "st", "tr"],
    ["ry", "yb", "br"],
    ["uv", "vw", "wu"],
    ["ав", "вс", "са"],
    ["atob", "btoc", "ctoa"],
];
/// The same for phases. Digits come last, because they also number buses.
const PHASE_MARKS: [[&str; 3]; 7] = [
    ["a", "b", "c"],
    ["r", "s", "t"],
    ["r", "y", "b"],
    ["u", "v", "w"],
    ["а", "в", "с"],
    ["red", "yellow", "blue"],
    ["1", "2", "3"],
];

/// Whether the channel is a neutral's or a residual voltage: `VN`, `3U0`, `Uo`.
pub fn is_residual(channel: &Channel) -> bool {
    let is_neutral = |word: &str| ["n", "ne", "ng", "npe", "0", "o", "res", "rsd"].contains(&word);
    let names_it = |word: &String| {
        let symbol = word.strip_prefix('3').unwrap_or(word).strip_prefix(['u', 'v']);
        symbol.is_some_and(is_neutral) || ["neutral", "residual"].contains(&word.as_str())
    };
    // `Phase A to neutral` is no neutral.
    let name = words(&channel.name);
    let names_a_phase = name.iter().any(|word| ["a", "b", "c", "l1", "l2", "l3", "to"].contains(&word.as_str()));
    match plain(&channel.phase).as_str() {
        "n" => true,
        "a" | "b" | "c" => false,
        _ => name.iter().any(names_it) && !names_a_phase,
    }
}

/// Whether the three are marked as voltages between phases, in any order.
pub fn are_line_to_line(channels: [&Channel; 3]) -> bool {
    let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
    let is_marked = |label: fn(&Channel) -> &str| {
        orders.iter().any(|order| {
            let [first, second, third] = order.map(|at| plain(label(channels[at])));
            LINE_MARKS.iter().any(|marks| siblings(&first, marks).any(|names| names == [&*second, &*third]))
        })
    };
    is_marked(|channel| &channel.name) || is_marked(|channel| &channel.phase)
}

/// The sets among `candidates` whose labels differ only in the marks of three phases, the surest first. They may overlap.
pub fn labelled_sets(channels: &[Channel], candidates: &[usize]) -> Vec<[usize; 3]> {
    let by_field = |channel: &Channel| (plain(&channel.phase), channel.circuit.clone());
    let by_name = |channel: &Channel| (plain(&channel.name), String::new());
    let mut sets = Vec::new();
    for label in [&by_field as &dyn Fn(&Channel) -> (String, String), &by_name] {
        let labels: Vec<_> = candidates.iter().map(|&index| label(&channels[index])).collect();
        for marks in LINE_MARKS.iter().chain(&PHASE_MARKS) {
            for (at, (text, circuit)) in labels.iter().enumerate() {
                // Where labels repeat, the second A goes with the second B.
                let rank = labels[..at].iter().filter(|earlier| **earlier == labels[at]).count();
                let find = |wanted: &String| {
                    let alike =
                        labels.iter().zip(candidates).filter(|(label, _)| label.0 == *wanted && label.1 == *circuit);
                    alike.map(|(_, &index)| index).nth(rank)
                };
                sets.extend(siblings(text, marks).filter_map(|[b, c]| Some([candidates[at], find(&b)?, find(&c)?])));
            }
        }
    }
    sets
}

fn plain(label: &str) -> String {
    words(label).concat()
}

/// For each place at which `label` has the first mark: the labels with the second and the third there.
fn siblings<'a>(label: &'a str, marks: &'a [&str; 3]) -> impl Iterator<Item = [String; 2]> + 'a {
    let places = label.match_indices(marks[0]);
    places.map(|(at, mark)| [marks[1], marks[2]].map(|other| [&label[..at], other, &label[at + mark.len()..]].concat()))
}
