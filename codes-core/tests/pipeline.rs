//! The DNA pipeline, from a file to noisy reads and back, and the files that hold reads.

use std::time::Instant;

use codes_core::Random;
use codes_core::pipeline::alignment::{GAP, Stack};
use codes_core::pipeline::bases::{UNKNOWN, reverse_complement, spell};
use codes_core::pipeline::{self, Base, Decoder, Noise, outer, reads};

/// Repetitive text, zeros and random bytes in turn.
fn file(length: usize, seed: u32) -> Vec<u8> {
    let mut random = Random::new(seed);
    let byte = |at: usize| [b"again and "[at % 10], 0, random.bits() as u8][seed as usize % 3];
    (0..length).map(byte).collect()
}

fn reads_of(file: &[u8], noise: Noise, seed: u32) -> Vec<Vec<Base>> {
    let pool = noise.simulate(&pipeline::encode(file).unwrap(), seed);
    pool.reads.into_iter().map(|read| read.bases).collect()
}

/// How many of so many files come back, and the share of their slots that was erased.
fn recovered(length: usize, noise: Noise, files: u32) -> (u32, f64) {
    let slots = outer::slots_for(outer::payloads_for(length));
    let (mut back, mut filled) = (0, 0);
    for seed in 0..files {
        let file = file(length, seed);
        let mut decoder = Decoder::new(reads_of(&file, noise, seed));
        match decoder.finish() {
            Ok(bytes) => {
                assert_eq!(bytes, file, "wrong bytes from {noise:?}, seed {seed}");
                back += 1;
            }
            Err(error) => assert_eq!(error.kind(), "uncorrectable"),
        }
        filled += decoder.slots().payloads.iter().flatten().count();
    }
    (back, 1.0 - filled as f64 / (slots * files as usize) as f64)
}

#[test]
fn the_strands_of_a_file_never_change() {
    let strands = pipeline::encode(b"Hello").unwrap();
    assert_eq!(strands.len(), 7);
    assert_eq!(
        spell(&strands[0]),
        "GCTGATCTTGAGAGACGGGAATTAGATATATACACAAGTCAGCGACTCTTAGAACGTATGGTGCCGCCTTCAAACGTACACCTCACGAGAAAAAGCCACCCATTTTGAGAGTTTATTTTTAACGCCTC"
    );
    assert_eq!(
        spell(&strands[6]),
        "CCATGAACGTTCCGCCAGCCGAATACGGACCGAAGATTAGTGACTTAGAACATGTTGCTAACAGTCTTGCGCAATGCGTACTTCAAATCTAGGGGGAGTTCACGACGTAACAACCGCAAGATTATGCC"
    );
}

#[test]
fn files_of_every_size_come_back() {
    for (length, strands) in [
        (0, 7),
        (18, 7),
        (19, 8),
        (100, 11),
        (1000, 53),
        (5000, 262),
        (20_000, 1043),
        (65_535, 3414),
    ] {
        let file = file(length, 2);
        assert_eq!(pipeline::encode(&file).unwrap().len(), strands);
        assert_eq!(
            pipeline::recover(reads_of(&file, Noise::default(), 1)).unwrap(),
            file
        );
    }
    assert!(
        pipeline::encode(&vec![0; 65_536])
            .unwrap_err()
            .to_string()
            .contains("65535")
    );
}

#[test]
fn at_least_99_of_100_files_of_1_kb_come_back() {
    let (back, erased) = recovered(1024, Noise::default(), 100);
    assert!(back >= 99, "{back}");
    assert!((0.04..0.1).contains(&erased), "{erased}");
}

#[test]
fn wrong_bytes_are_never_a_success() {
    let mut outcomes = [0, 0];
    for (read_error, synthesis_error) in [
        (0.0, 0.003),
        (0.02, 0.001),
        (0.04, 0.0),
        (0.08, 0.01),
        (0.25, 0.25),
    ] {
        for (coverage, unknown) in [(1, 0.0), (3, 0.02), (10, 0.0), (10, 0.3)] {
            let noise = Noise {
                read_error,
                synthesis_error,
                coverage,
                unknown,
                ..Noise::default()
            };
            let (back, _) = recovered(150, noise, 20);
            outcomes = [outcomes[0] + back, outcomes[1] + 20 - back];
        }
    }
    assert!(outcomes.iter().all(|&count| count > 20), "{outcomes:?}");
}

#[test]
fn the_strands_of_two_files_never_make_a_third() {
    let files = [file(200, 2), file(200, 5)];
    let [first, second] = [0, 1].map(|at| pipeline::encode(&files[at]).unwrap());
    for cut in 0..=first.len() {
        let answer = pipeline::recover([&first[..cut], &second[cut..]].concat());
        assert_eq!(answer.is_ok(), cut <= 3 || cut + 3 >= first.len(), "{cut}");
        assert!(answer.ok().is_none_or(|file| files.contains(&file)));
    }
}

#[test]
fn as_many_strands_as_there_are_parities_may_be_lost() {
    let file = file(1000, 2);
    let strands = pipeline::encode(&file).unwrap();
    for seed in 0..10 {
        let keep = |count| {
            Random::new(seed)
                .distinct(count, 53)
                .into_iter()
                .map(|slot| strands[slot].clone())
                .collect()
        };
        assert_eq!(pipeline::recover(keep(42)).unwrap(), file);
        assert!(
            pipeline::recover(keep(41))
                .unwrap_err()
                .to_string()
                .contains("12 of the 53 slots")
        );
    }
}

#[test]
fn a_lone_read_survives_being_reversed_with_any_one_edit_or_a_few_unknowns() {
    let strand = pipeline::encode(b"Hello").unwrap().remove(3);
    for side in [reverse_complement(&strand), strand] {
        for at in 0..128 {
            let mut reads = vec![side.clone(); 4];
            reads[0][at] ^= 1;
            reads[1].remove(at);
            reads[2].insert(at, 2);
            for offset in [0, 31, 77] {
                reads[3][(at + offset) % 128] = UNKNOWN;
            }
            for read in reads {
                assert_eq!(pipeline::recover(vec![read]).unwrap(), b"Hello");
            }
        }
    }
}

#[test]
fn an_alignment_keeps_every_read_and_its_columns_outvote_errors() {
    let reads = reads::parse(b"ACGTTGCA\nACTTGCA\nACGTTGGCA\nTCGTNGCA\nACGTTGC").unwrap();
    let ungapped = |row: &[Base]| {
        row.iter()
            .copied()
            .filter(|&base| base != GAP)
            .collect::<Vec<_>>()
    };
    for draft in &reads {
        let stack = Stack::new(draft, &reads);
        assert_eq!(
            stack
                .rows
                .iter()
                .map(|row| ungapped(row))
                .collect::<Vec<_>>(),
            reads
        );
        assert_eq!(spell(&ungapped(&stack.winners())), "ACGTTGCA");
    }
    let lopsided = [vec![], vec![1; 90]];
    for draft in &lopsided {
        assert_eq!(ungapped(&Stack::new(draft, &lopsided).rows[1]), lopsided[1]);
    }
}

#[test]
fn no_pile_mixes_strands() {
    let pool = Noise::default().simulate(&pipeline::encode(&vec![0; 20_000]).unwrap(), 1);
    let mut decoder = Decoder::new(pool.reads.iter().map(|read| read.bases.clone()).collect());
    decoder.finish().unwrap();
    let is_mixed = |pile: &&pipeline::Pile| {
        pile.members
            .windows(2)
            .any(|pair| pool.reads[pair[0].read].slot != pool.reads[pair[1].read].slot)
    };
    assert_eq!(decoder.piles().iter().filter(is_mixed).count(), 0);
}

/// The seconds for each read, when a file's reads are clustered so many times.
fn clustering_time(length: usize, times: usize) -> f64 {
    let reads = reads_of(&file(length, 2), Noise::default(), 1);
    let (decoders, start) = (vec![Decoder::new(reads.clone()); times], Instant::now());
    for mut decoder in decoders {
        while decoder.done().0 < reads.len() {
            decoder.advance();
        }
    }
    let each = start.elapsed().as_secs_f64() / (times * reads.len()) as f64;
    println!("{} reads: {:.1} µs each", reads.len(), each * 1e6);
    each
}

#[test]
fn clustering_takes_time_in_proportion_to_the_reads() {
    // Comparing pairs would cost 40 times as much for each read; the table only outgrows the cache.
    // A busy machine may spoil one timing, but not every one.
    assert!((0..4).any(|_| clustering_time(40_000, 1) < 10.0 * clustering_time(1000, 40)));
}

#[test]
#[ignore = "prints the manual's table, in a minute"]
fn measure_recovery() {
    let usual = Noise::default();
    let rough = [0.02, 0.03].map(|read_error| {
        (
            1024,
            Noise {
                read_error,
                ..usual
            },
            500,
        )
    });
    let thin = [7, 5].map(|coverage| (1024, Noise { coverage, ..usual }, 500));
    for (length, noise, files) in [(100, usual, 1000), (1024, usual, 1000), (20_480, usual, 20)]
        .into_iter()
        .chain(rough)
        .chain(thin)
    {
        let start = Instant::now();
        let (back, erased) = recovered(length, noise, files);
        let each = start.elapsed() / files;
        println!("{length} bytes, {noise:?}: {back} of {files}, {erased:.3} erased, {each:?} each");
    }
}

#[test]
fn reads_are_read_however_they_were_saved() {
    let forms = [
        ">one\nACGTNACG\n>two words\nTTGA\n",
        "; a comment\n>one\nacgt\nnacg\n\n>empty\n>two\nUU GA",
        "@one\nACGTNACG\n+\n@III+III\n@two\nTTGA\n+two\n>#;I\n",
        "@one\nACGT\nRACG\n+\n+III\n@III\n@empty\n\n+\n\n@two\nttga\n+\n#III",
        "ACGTNACG\n\n  \"ttga\"\t\n",
    ];
    for form in forms {
        for end in ["\n", "\r\n", "\r"] {
            let text = format!("\u{FEFF}{}", form.replace('\n', end));
            let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            for bytes in [&text.as_bytes()[3..], text.as_bytes(), &utf16] {
                let spelt: Vec<_> = reads::parse(bytes)
                    .unwrap()
                    .iter()
                    .map(|read| spell(read))
                    .collect();
                assert_eq!(spelt, ["ACGTNACG", "TTGA"], "{text:?}");
            }
        }
    }
}

#[test]
fn a_bad_file_of_reads_names_the_line_and_the_cause() {
    for (bytes, cause) in [
        (&b""[..], "line 1: the input is empty"),
        (b">one\nACGT\nACXT", "line 3: “X” is no base"),
        (
            b"@one\nACGT\n+\nIIII\n@two\nACGT\n+\nII",
            "line 5: this FASTQ record is cut short",
        ),
        (
            b"@one\nACGT\n+\nIIIII",
            "line 1: this FASTQ record has 4 bases",
        ),
        (
            b"@one\nACGT\n+\nIIII\nACGT",
            "line 5: a FASTQ record must begin",
        ),
        (b"\x1F\x8B\x08", "gunzip"),
        (b"AC\x01\x02", "binary"),
    ] {
        let error = reads::parse(bytes).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn reads_are_told_from_a_file_to_store() {
    let strands = pipeline::encode(b"Hello").unwrap();
    let fasta = reads::to_fasta("strand", &strands);
    assert!(reads::is_meant(fasta.as_bytes()));
    assert_eq!(reads::parse(fasta.as_bytes()).unwrap(), strands);
    for other in [
        &b"> A quotation, as Markdown has them.\n"[..],
        b"@media print {}",
        b"a cat",
        b"",
        &file(500, 2),
    ] {
        assert!(!reads::is_meant(other));
    }
}
