# The names of the properties against which results are plotted, by the key that a directive gives each.
# The last four are only in the explorer.

factor.Fc:
  ja: コンクリート強度
  en: Concrete strength
factor.aD:
  ja: せん断スパン比
  en: Shear span ratio
factor.pg:
  ja: 主筋比
  en: Bar ratio
factor.sy:
  ja: 主筋降伏強度
  en: Bar yield strength
factor.eta:
  ja: 軸力比
  en: Axial ratio
factor.pw:
  ja: せん断補強筋比
  en: Hoop ratio
factor.swy:
  ja: せん断補強筋降伏強度
  en: Hoop yield strength
factor.pwswy:
  ja: せん断補強筋量
  en: Hoop amount
factor.pt:
  ja: 引張鉄筋比
  en: Tension bar ratio
factor.depth:
  ja: せい・直径
  en: Depth or diameter
factor.scale:
  ja: 試験体スケール
  en: Scale
factor.year:
  ja: 発表年
  en: Year
factor.width:
  ja: 幅
  en: Width
factor.clear-span:
  ja: 内法スパン
  en: Clear span
factor.spacing:
  ja: せん断補強筋間隔
  en: Hoop spacing
factor.axial:
  ja: 軸力
  en: Axial load
