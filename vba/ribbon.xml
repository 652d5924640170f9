<customUI xmlns="http://schemas.microsoft.com/office/2006/01/customui">
  <ribbon>
    <tabs>
      <tab id="dm_tab" label="demahc">
        <!-- The build repeats this group and its button for those of demahc.addin.actions.registry. -->
        <group id="" getLabel="DmGetLabel">
          <button id="" tag="" imageMso="" size="large" getLabel="DmGetLabel" getSupertip="DmGetTip" onAction="DmPress"/>
        </group>
      </tab>
    </tabs>
  </ribbon>
</customUI>
