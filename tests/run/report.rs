//! The HTML report.

use crate::program::Folder;

fn report(waveform: &str) -> String {
    let folder = Folder::new();
    // The lowest rate, because the recordings are long.
    folder.write("design.toml", "sampling.rate_hz = 2000.0");
    folder.ok(&format!("waveform --out in.wav --sample-rate 2000 {waveform}"));
    folder.ok("run in.wav --config design.toml --report out.html");
    folder.read("out.html")
}

#[test]
fn the_outcome_comes_first_and_each_event_has_a_close_up() {
    let page = report("--sag 0.5,0.1,70 --swell 1.2,0.5,115");
    let places =
        ["<strong>Disturbed:</strong> 1 dip, 1 swell, no trip", "<svg", "Close-up: dip to", "Close-up: swell to"]
            .map(|text| page.find(text).unwrap_or_else(|| panic!("no {text}")));
    assert!(places.is_sorted());
    // Three of the whole recording, one of each event, and one of the long event's onset.
    assert_eq!(page.matches("<svg").count(), 6);
    assert!(["<script", "src=", "href=", "url(", "NaN"].iter().all(|text| !page.contains(text)));
}

#[test]
fn names_from_the_file_stay_text() {
    let folder = Folder::new();
    folder.write("a&b'.csv", folder.ok("waveform --seconds 0.3").replacen("volts", "<script>V</script>", 1));
    folder.ok("run a&b'.csv --report out.html");
    let page = folder.read("out.html");
    assert!(!page.contains("<script") && page.contains("&#60;script&#62;V") && page.contains("a&#38;b&#39;.csv"));
}

#[test]
fn one_sample_in_a_long_recording_keeps_its_height() {
    let page = report("--seconds 60 --spike 41.005,40");
    let points = page.split_once("<polygon").unwrap().1.split_once("points=\"").unwrap().1.split_once('"').unwrap().0;
    let mut heights: Vec<f64> =
        points.split_whitespace().map(|p| -p.split_once(',').unwrap().1.parse::<f64>().unwrap()).collect();
    heights.sort_by(f64::total_cmp);
    let [trough, crest, spike] = [0, heights.len() - 2, heights.len() - 1].map(|index| heights[index]);
    assert!((2.0 * (spike - crest) / (crest - trough) - 0.4).abs() < 0.02, "{trough} {crest} {spike}");
}

#[test]
fn hundreds_of_events_stay_under_5_mb_and_the_worst_has_its_close_up() {
    let sags: String =
        (1..=400).map(|n| format!(" --sag {},0.25,{}", 0.5 * f64::from(n), if n == 333 { 20 } else { 70 })).collect();
    let page = report(&format!("--seconds 201 --distorted{sags}"));
    assert!(page.len() < 5_000_000, "{} bytes", page.len());
    assert!(page.contains("400 dips") && page.contains("most severe of 400 faults") && page.contains("And 200 more"));
    assert!(page.lines().any(|line| line.starts_with("<h2>Close-up: dip to 46.") && line.contains("at 166.5")));
}
