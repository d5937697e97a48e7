//! What a column's heading or a JSON key stands for.

use fjsp_formats::cells::parse_time;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Job,
    Operation,
    Machine,
    Start,
    End,
    Duration,
    JobName,
    OperationName,
    MachineName,
    Makespan,
}

pub(super) const ROLES: usize = Role::Makespan as usize + 1;

const WORDS: [(Role, &str); 7] = [
    (Role::Job, "job j order auftrag trabajo trabalho travail lavoro 工件 作业"),
    (
        Role::Operation,
        "operation op o oper task step vorgang arbeitsgang operación operacion operação opération operazione 工序",
    ),
    (Role::Machine, "machine m mach mc resource assignedmachine maschine máquina maquina macchina 机器 设备"),
    (Role::Start, "start begin st beginn inicio início début debut inizio 开始"),
    (Role::End, "end finish completion stop et ende fin fim fine 结束 完成"),
    (
        Role::Duration,
        "duration dur time processing proc pt length dauer duración duracion duração durée durata 加工",
    ),
    (Role::Makespan, "makespan cmax"),
];
const SUFFIXES: [&str; 12] =
    ["", "id", "idx", "index", "no", "nr", "num", "number", "time", "zeit", "s", "时间"];

impl Role {
    /// Ignores case, punctuation, a unit in brackets and endings such as `_id`.
    pub(super) fn of(heading: &str) -> Option<Self> {
        const LONGEST: usize = 60;
        let words = heading.split(['(', '[']).next().filter(|words| words.len() <= LONGEST)?;
        let word: String =
            words.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect();
        let exactly = |stem: &str| WORDS.iter().find(|(_, words)| words.split(' ').any(|word| word == stem));
        match word.strip_suffix("name").and_then(exactly) {
            Some((Self::Job, _)) => Some(Self::JobName),
            Some((Self::Operation, _)) => Some(Self::OperationName),
            Some((Self::Machine, _)) => Some(Self::MachineName),
            _ => SUFFIXES.iter().find_map(|suffix| exactly(word.strip_suffix(suffix)?)).map(|found| found.0),
        }
    }

    pub(super) fn noun(self) -> &'static str {
        match self {
            Self::Job | Self::JobName => "job",
            Self::Operation | Self::OperationName => "operation",
            Self::Machine | Self::MachineName => "machine",
            Self::Start => "start",
            Self::End => "end",
            Self::Duration => "duration",
            Self::Makespan => "makespan",
        }
    }

    /// The number in `3`, `3.0`, NumPy's `3.0e+00`, `M3` or `Machine 3`. `Lathe 3` is a name, and has none.
    pub(super) fn number_in(self, text: &str) -> Option<u32> {
        let (prefix, digits) = text.split_at(text.find(char::is_numeric)?);
        let is_own = prefix.is_empty() || Self::of(prefix) == Some(self);
        // `O2,000` is no number, and neither is `2 000`.
        let number =
            parse_time(digits).ok().filter(|_| is_own && !digits.contains([',', ' ']))?.thousandths();
        (number % 1_000 == 0).then(|| (number / 1_000).try_into().ok())?
    }
}
