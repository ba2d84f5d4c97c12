// Names from the HTML, SVG, MathML and CSS Color specifications. Only development reads them.

const ELEMENTS = `
  a abbr acronym address animate animatemotion animatetransform annotation applet area article
  aside audio b base basefont bdi bdo bgsound big blink blockquote body br button canvas caption
  center circle cite clippath code col colgroup data datalist dd defs del desc details dfn dialog
  dir div dl dt ellipse em embed feblend fecolormatrix fecomponenttransfer fecomposite
  feconvolvematrix fediffuselighting fedisplacementmap fedistantlight fedropshadow feflood fefunca
  fefuncb fefuncg fefuncr fegaussianblur feimage femerge femergenode femorphology feoffset
  fepointlight fespecularlighting fespotlight fetile feturbulence fieldset figcaption figure
  filter font footer foreignobject form frame frameset g geolocation h1 h2 h3 h4 h5 h6 head header
  hgroup hr html i iframe image img input ins isindex kbd keygen label legend li line
  lineargradient link listing maction main map mark marker marquee mask math menu menuitem merror
  meta metadata meter mfrac mi mmultiscripts mn mo model mover mpadded mpath mphantom mprescripts
  mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr multicol munder
  munderover nav nextid nobr noembed noframes noscript object ol optgroup option output p param
  path pattern picture plaintext polygon polyline pre progress q radialgradient rb rect rp rt rtc
  ruby s samp script search section select selectedcontent semantics set slot small source spacer
  span stop strike strong style sub summary sup svg switch symbol table tbody td template text
  textarea textpath tfoot th thead time title tr track tspan tt u ul use var video view wbr xmp
`;

const COLORS = `
  accentcolor accentcolortext activeborder activecaption activetext aliceblue antiquewhite
  appworkspace aqua aquamarine auto azure background beige bisque black blanchedalmond blue
  blueviolet brown burlywood buttonborder buttonface buttonhighlight buttonshadow buttontext
  cadetblue canvas canvastext captiontext chartreuse chocolate coral cornflowerblue cornsilk
  crimson currentcolor cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkgrey darkkhaki
  darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen darkslateblue
  darkslategray darkslategrey darkturquoise darkviolet deeppink deepskyblue dimgray dimgrey
  dodgerblue field fieldtext firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold
  goldenrod gray graytext green greenyellow grey highlight highlighttext honeydew hotpink
  inactiveborder inactivecaption inactivecaptiontext indianred indigo infobackground infotext
  inherit initial invert ivory khaki lavender lavenderblush lawngreen lemonchiffon lightblue
  lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon
  lightseagreen lightskyblue lightslategray lightslategrey lightsteelblue lightyellow lime
  limegreen linen linktext magenta mark marktext maroon mediumaquamarine mediumblue mediumorchid
  mediumpurple mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred
  menu menutext midnightblue mintcream mistyrose moccasin navajowhite navy none oldlace olive
  olivedrab orange orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip
  peachpuff peru pink plum powderblue purple rebeccapurple red revert rosybrown royalblue
  saddlebrown salmon sandybrown scrollbar seagreen seashell selecteditem selecteditemtext sienna
  silver skyblue slateblue slategray slategrey snow springgreen steelblue tan teal thistle
  threeddarkshadow threedface threedhighlight threedlightshadow threedshadow tomato transparent
  turquoise unset violet visitedtext wheat white whitesmoke window windowframe windowtext yellow
  yellowgreen
`;

export function isElementName(word: string): boolean {
  return ELEMENTS.split(/\s+/).includes(word.toLowerCase());
}

/** Whether some colour property takes a word. */
export function isColorKeyword(word: string): boolean {
  return COLORS.split(/\s+/).includes(word.toLowerCase());
}
