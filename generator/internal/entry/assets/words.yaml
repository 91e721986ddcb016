title: {ja: 論文の追加, en: Add a paper}
lead: {ja: 論文の表を貼り付け、読み方を確かめて保存します。入力はこのブラウザーに残り、保存するまでサイトは変わりません。, en: "Paste a paper's tables, check how they are read, and save. What you type stays in this browser, and the site is unchanged until you save."}
report: {ja: 報告書に戻る, en: Back to the report}
otherLanguage: {ja: English, en: 日本語}
openPaper: {ja: 登録済みの論文を修正, en: Correct an existing paper}
open: {ja: 開く, en: Open}
startOver: {ja: 入力を破棄, en: Discard the draft}
confirmDiscard: {ja: 保存していない入力を破棄しますか？, en: "Discard what has not been saved?"}
correcting: {ja: "{id} を修正しています。変更した値だけが書き換わります。", en: "Correcting {id}. Only the values that you change are rewritten."}

tables: {ja: 表, en: Tables}
paste: {ja: Excel や PDF の表をここに貼り付けるか、ファイルをドロップしてください, en: "Paste tables from Excel or a PDF here, or drop files"}
pasteHint: {ja: 試験体は行でも列でもかまいません。材料や実験結果の表も続けて追加できます。, en: Specimens may be in rows or in columns. Add the tables of materials and results one after another.}
addText: {ja: このテキストを追加, en: Add this text}
chooseFiles: {ja: ファイルを選ぶ, en: Choose files}
blankForm: {ja: 空の表に入力, en: Type into a blank form}
pasted: {ja: 貼り付け, en: Pasted}
savedMapping: {ja: 保存した読み方, en: Saved mapping}
encoding: {ja: 文字コード, en: Encoding}
automatic: {ja: 自動, en: Automatic}
none: {ja: なし, en: None}
number: {ja: 名前のない試験体や同名の試験体に番号を付ける, en: "Number specimens that have no name, or another's"}
ofSteel: {ja: 鉄筋の表, en: steel}
transposed: {ja: 試験体が列, en: specimens in columns}
columnsRead: {ja: "{all} 項目中 {read} 項目を使用", en: "{read} of {all} items used"}
remove: {ja: 削除, en: Remove}
removeNamed: {ja: "{name} を削除", en: "Remove {name}"}
header: {ja: 見出し, en: Header}
readAs: {ja: 項目と単位, en: Read as}
notRead: {ja: （使わない）, en: (not used)}
steelKey: {ja: 呼び名・種類・部位, en: "Size, grade or use"}
usual: {ja: よく使う項目, en: Usual}
specimen: {ja: 試験体, en: Specimen}
fieldOf: {ja: "{name} の項目", en: "Field of {name}"}
unitOf: {ja: "{name} の単位", en: "Unit of {name}"}
fraction: {ja: 比, en: fraction}
fill: {ja: 空欄は左と同じ, en: Empty cells repeat}
codeOf: {ja: "{name} の記号 {code} の意味", en: "Meaning of {code} in {name}"}
unknownCode: {ja: （意味を選ぶ）, en: (choose its meaning)}
notRecorded: {ja: 記録なし, en: Not recorded}
cell: {ja: "{row} の {name}", en: "{name} of {row}"}
row: {ja: "{n} 件目", en: "entry {n}"}
range: {ja: "{all} 件中 {from}〜{to}", en: "{from} to {to} of {all}"}
previous: {ja: 前へ, en: Previous}
next: {ja: 次へ, en: Next}
addField: {ja: 項目を追加, en: Add a field}
addSpecimen: {ja: 試験体を追加, en: Add a specimen}
choose: {ja: （選ぶ）, en: (choose)}

constants: {ja: 共通事項, en: The same for all}
constantsHint: {ja: 加力形式やかぶりなど、表にない値を与えます。表に値があればそちらが優先されます。, en: "Give what the tables do not, such as the set-up or the cover. A value in a table wins."}

paper: {ja: 論文, en: The paper}
citedList: {ja: 報告書の引用文献から選ぶ, en: "Pick from the report's cited papers"}
citedCount: {ja: "（未登録 {n} 編）", en: "({n} still to add)"}
bibtex: {ja: または BibTeX を貼り付け, en: Or paste BibTeX}
manyPapers: {ja: "表に論文の列があるため、{n} 編の論文として保存します。", en: "The tables name their papers, so {n} papers will be saved."}

problems: {ja: 確認事項, en: To check}
noProblems: {ja: 問題は見つかりません。, en: No problem was found.}
tally: {ja: "試験体 {specimens} 体、エラー {errors} 件、警告 {warnings} 件", en: "Specimens: {specimens}. Errors: {errors}. Warnings: {warnings}."}
error: {ja: エラー, en: Error}
warning: {ja: 警告, en: Warning}
offline: {ja: プレビューに接続できません。hashira serve を起動し直してください。入力は残っています。, en: "The preview does not answer. Start hashira serve again; your draft is kept."}
notKept: {ja: このブラウザーは入力を保存できません。再読み込みすると失われます。, en: "This browser cannot keep the draft, so a reload would lose it."}
remedyCode: {ja: この項目の欄で、記号の意味を選んでください, en: choose what the code means beside its field}
remedyName: {ja: 試験体名の項目を選ぶか、番号を付ける設定にしてください。不要な表なら削除してください, en: "choose the field of the specimen's name, or have them numbered; if the table is not needed, remove it"}
remedyNumber: {ja: 名前を直すか、番号を付ける設定にしてください, en: "mend the name, or have such specimens numbered"}
remedyUnit: {ja: メニューで正しい単位を選んでください, en: choose the true unit in its menu}
remedyMap: {ja: メニューで正しい項目か「使わない」を選んでください, en: "choose the right field in its menu, or not to use it"}
remedySheet: {ja: 取り込むなら、Excel で再表示してから追加し直してください, en: "to use it, unhide it in Excel and add the file again"}
remedyEncoding: {ja: 文字化けしていれば、文字コードを選んで追加し直してください, en: "if the text is garbled, choose the encoding and add the file again"}
remedyHistory: {ja: 試験体を選び、そのファイルをドロップしてください, en: "select the specimen, and drop the file on it"}

specimens: {ja: 試験体, en: Specimens}
strengthsHint: {ja: 単位は kN。Qmu は基準式の曲げ強度、Qsu は荒川 mean 式のせん断強度（有孔梁では開口部の広沢 mean 式と比べて小さいほう）、比は Qmax を小さいほうで割った値。, en: "In kN. Qmu is the standard's flexural strength, Qsu Arakawa's mean (or Hirosawa's at a beam's opening, if less), and the ratio Qmax over the smaller."}
failure: {ja: 破壊モード, en: Failure}
ratio: {ja: 比, en: Ratio}
section: {ja: 断面, en: Section}
elevation: {ja: 立面, en: Elevation}
derived: {ja: 導出, en: derived}
assumed: {ja: 仮定, en: assumed}
assumedHint: {ja: 主筋の位置を 0.13D と仮定しているため、統計には入りません。有効せいかかぶりを与えてください。, en: "The bars are assumed at 0.13 D, so it stays out of the statistics. Give the effective depth or the cover."}
give: {ja: "{name} を入力", en: "Give {name}"}
among: {ja: データベースの実験の中での位置, en: Among the tests in the database}
calculated: {ja: "計算値 min(Qmu, Qsu)（kN）", en: "Calculated, min(Qmu, Qsu) (kN)"}
measured: {ja: 実験値 Qmax（kN）, en: "Measured, Qmax (kN)"}

history: {ja: 荷重履歴, en: Load history}
dropHistory: {ja: 荷重と変位のファイルをここにドロップしてください。別々のファイルなら、変位、荷重の順に 2 つ。, en: "Drop a file of load and displacement here. If they are in two files, add that of the displacement first."}
chooseHistory: {ja: 履歴のファイルを選ぶ, en: Choose a history}
secondFile: {ja: 荷重のファイルを追加, en: Add a file for the load}
displacement: {ja: 変位, en: Displacement}
load: {ja: 荷重, en: Load}
reverse: {ja: 符号を反転, en: Reverse the sign}
zero: {ja: 最初の読みを 0 とする, en: Zero at the first reading}
yield: {ja: 降伏, en: Yield}
peak: {ja: 最大, en: Peak}
limit: {ja: 限界, en: Limit}
loops: {ja: 履歴ループと特性点, en: Loops and characteristic points}

review: {ja: 変更を確認して保存, en: Review and save}
reviewTitle: {ja: 保存する内容, en: What will be saved}
files: {ja: 書き込むファイル, en: Files to be written}
replacesPaper: {ja: 同じ ID の論文を置き換えます。, en: This replaces a paper of the same id.}
drops: {ja: "なくなる試験体: {names}", en: "No longer there: {names}"}
changes: {ja: 報告書の変化, en: Changes in the report}
noBuild: {ja: サイトをビルドできていないため、比較できません。, en: "The site does not build at present, so there is nothing to compare with."}
replace: {ja: 登録済みの論文を置き換える（元のファイルの控えは残ります）, en: Replace the existing paper (a copy of its file is kept)}
mappingName: {ja: この表の読み方を保存する名前（任意）, en: A name under which to keep this mapping (optional)}
save: {ja: 保存してページを開く, en: Save and open the pages}
cancel: {ja: 戻る, en: Back}
working: {ja: 処理中…, en: Working…}
